#include "parse/cyk/cyk_table.hpp"

#include <algorithm>

namespace derivo {
namespace {

/// Splits between two looks at whether the rows are full.
constexpr std::size_t splits_between_looks = 32;

/// A → BC at one end j, with the rows starts(A, j) and starts(C, j).
struct RuleAtEnd {
    BitBlock* head;
    Variable first;
    const BitBlock* second;
};

} // namespace

CykTable::CykTable(const CykGrammar& grammar, const Word& word, Budget& budget)
    : variable_count_(grammar.variable_count) {
    const std::uint64_t n = word.size();
    allocate(word.size());
    for (std::size_t end = 1; end <= n; ++end) {
        for (const Variable head : grammar.heads_of[word[end - 1]]) {
            set_bit(&blocks_[row_of(head, end)], end - 1);
        }
        budget.spend(fill_rows(grammar, end));
        budget.report_progress(std::uint64_t{end} * end * end, n * n * n);
    }
    accepted_ = word.empty() ? grammar.has_empty_word : derives(grammar.start, {0, word.size()});
}

void CykTable::allocate(std::size_t length) {
    std::uint64_t blocks = 0;
    for (std::size_t end = 0; end <= length; ++end) {
        first_block_.push_back(static_cast<std::size_t>(blocks));
        blocks += std::uint64_t{variable_count_} * blocks_for(end);
        limits::cyk_megabytes.check(blocks * sizeof(BitBlock) / 1'000'000);
    }
    blocks_.resize(static_cast<std::size_t>(blocks));
}

std::uint64_t CykTable::fill_rows(const CykGrammar& grammar, std::size_t end) {
    BitBlock* const whole = &blocks_[first_block_[end]];
    const std::size_t width = blocks_for(end);
    std::vector<RuleAtEnd> rules;
    for (const auto& [second, rests] : grammar.binary_rules) {
        for (const auto& [head, first] : rests) {
            rules.push_back({whole + head.index * width, first, whole + second.index * width});
        }
    }

    std::uint64_t work = rules.size();
    // A split adds only starts before it, so going leftwards each bit is final when it is read.
    for (std::size_t split = end - 1; split > 0 && !rules.empty(); --split) {
        if (split % splits_between_looks == 0) {
            // Once its head has every start before the split, a rule has nothing more to add.
            std::erase_if(rules, [&](const RuleAtEnd& rule) { return is_full_below(rule.head, split); });
        }
        const BitBlock* const left = &blocks_[first_block_[split]];
        const std::size_t left_width = blocks_for(split);
        std::size_t unions = 0;
        for (const auto& [head, first, second] : rules) {
            if (!has_bit(second, split)) continue;
            unite_rows(head, left + first.index * left_width, left_width);
            ++unions;
        }
        work += rules.size() + unions * (left_width / 2);
    }
    return work;
}

std::vector<Variable> CykTable::variables_in(Cell cell) const {
    std::vector<Variable> variables;
    for (Variable variable; variable.index < variable_count_; ++variable.index) {
        if (derives(variable, cell)) variables.push_back(variable);
    }
    return variables;
}

std::vector<BitBlock> CykTable::starts_of_any_variable(std::size_t end) const {
    std::vector<BitBlock> starts(blocks_for(end));
    for (Variable variable; variable.index < variable_count_; ++variable.index) {
        unite_rows(starts.data(), &blocks_[row_of(variable, end)], starts.size());
    }
    return starts;
}

} // namespace derivo
