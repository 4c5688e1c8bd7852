#include "parse/cyk/cyk_table.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace derivo {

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
        blocks += std::uint64_t{variable_count_} * width(end);
        limits::cyk_megabytes.check(blocks * sizeof(BitBlock) / 1'000'000);
    }
    blocks_.resize(static_cast<std::size_t>(blocks));
}

std::uint64_t CykTable::fill_rows(const CykGrammar& grammar, std::size_t end) {
    std::vector<RuleAtEnd> rules;
    rules.reserve(grammar.binary_rules.size());
    for (const auto& [head, first, second] : grammar.binary_rules) {
        rules.push_back({&blocks_[row_of(head, end)], first, &blocks_[row_of(second, end)]});
    }

    // A split adds only starts before it, so going leftwards no stretch is needed twice.
    std::uint64_t work = rules.size();
    for (std::size_t to = end; to > 1 && !rules.empty();) {
        const std::size_t from = (to - 1) / stretch_bits * stretch_bits;
        work += take_splits(rules, from);
        // Once its head has every start that is left, a rule has nothing more to add.
        std::erase_if(rules, [&](const RuleAtEnd& rule) { return is_full_below(rule.head, from); });
        to = from;
    }
    return work;
}

std::uint64_t CykTable::take_splits(std::span<RuleAtEnd> rules, std::size_t from) {
    std::array<const BitBlock*, stretch_bits> lefts{};
    std::uint64_t work = 0;
    for (RuleAtEnd& rule : rules) rule.taken = 0;
    for (bool changed = true; std::exchange(changed, false); work += rules.size()) {
        for (auto& [head, first, second, taken] : rules) {
            std::uint64_t splits = stretch_at(second, from) & ~taken;
            if (splits == 0) continue;
            taken |= splits;
            changed = true;
            std::size_t count = 0;
            for (; splits != 0; splits &= splits - 1)
                lefts[count++] = &blocks_[row_of(first, from + std::countr_zero(splits))];
            unite_rows(head, {lefts.data(), count}, width(from));
            work += count * (1 + width(from) / 2);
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
    std::vector<BitBlock> starts(width(end));
    std::vector<const BitBlock*> rows;
    for (Variable variable; variable.index < variable_count_; ++variable.index) {
        rows.push_back(&blocks_[row_of(variable, end)]);
    }
    unite_rows(starts.data(), rows, starts.size());
    return starts;
}

} // namespace derivo
