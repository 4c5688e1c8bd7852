#include "parse/cyk/cyk_table.hpp"

#include <algorithm>

namespace derivo {
namespace {

/// Splits between two looks at whether the rows are full.
constexpr std::size_t splits_between_looks = 32;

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
    std::uint64_t work = 0;
    // Once their heads have every start before a split, rules have nothing more to add to these rows.
    const auto is_spent = [&](const CykGrammar::EndingIn& group, std::size_t split) {
        return std::all_of(group.rules.begin(), group.rules.end(), [&](const auto& rule) {
            return is_full_below(whole + rule.head.index * width, split);
        });
    };
    std::vector<const CykGrammar::EndingIn*> groups;
    for (const CykGrammar::EndingIn& group : grammar.binary_rules) groups.push_back(&group);

    // A split adds only starts before it, so going leftwards each bit is final when it is read.
    for (std::size_t split = end - 1; split > 0 && !groups.empty(); --split) {
        if (split % splits_between_looks == 0) {
            std::erase_if(groups, [&](const auto* group) { return is_spent(*group, split); });
        }
        work += groups.size();
        const BitBlock* const left = &blocks_[first_block_[split]];
        const std::size_t left_width = blocks_for(split);
        for (const CykGrammar::EndingIn* group : groups) {
            const auto& [second, rules] = *group;
            if (!has_bit(whole + second.index * width, split)) continue;
            for (const auto& [head, first] : rules) {
                unite_rows(whole + head.index * width, left + first.index * left_width, left_width);
            }
            work += rules.size() * (1 + left_width / 2);
        }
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
