#include "parse/ghr/ghr_matrix.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <map>
#include <optional>
#include <utility>

#include "analysis/nullable.hpp"

namespace derivo {
namespace {

class GhrFiller {
public:
    using Operation = GhrItem::Operation;

    GhrFiller(const ContextFreeGrammar& grammar, Budget& budget, const Limit& items)
        : grammar_(grammar), nullable_(nullable_variables(grammar)), budget_(budget), limit_(items) {
        std::uint32_t dotted_rules = 0;
        for (const Production& rule : grammar.rules()) {
            first_dotted_.push_back(dotted_rules);
            dotted_rules += static_cast<std::uint32_t>(rule.body.size()) + 1;
        }
    }

    GhrMatrix fill(const Word& word) && {
        columns_.emplace_back();
        for (const RuleIndex rule : grammar_.rules_of(grammar_.start())) add({rule, 0, 0, Operation::start});
        fill_diagonal();
        for (std::uint32_t j = 1; j <= word.size(); ++j) {
            columns_.emplace_back();
            move_dots(j - 1, word[j - 1], std::nullopt);
            while (!open_cells_.empty()) close_lowest_cell();
            fill_diagonal();
            budget_.report_progress(j, word.size());
        }
        const bool accepted =
            std::any_of(columns_.back().begin(), columns_.back().end(), [&](const GhrItem& item) {
                return item.origin == 0 && !next_of(item) &&
                       grammar_.rules()[item.rule].head == grammar_.start();
            });
        return {std::move(columns_), accepted};
    }

private:
    /// The symbol after a dot, and the item's index in its column.
    using Waiting = std::pair<Symbol, std::uint32_t>;

    [[nodiscard]] std::optional<Symbol> next_of(const GhrItem& item) const {
        const Form& body = grammar_.rules()[item.rule].body;
        return item.dot < body.size() ? std::optional(body[item.dot]) : std::nullopt;
    }

    void add(GhrItem item) {
        constexpr std::uint64_t work_of_an_item = 8;
        budget_.spend(work_of_an_item);
        std::vector<GhrItem>& column = columns_.back();
        while (in_column_.insert(std::uint64_t{item.origin} << 32U | (first_dotted_[item.rule] + item.dot))
                   .second) {
            limit_.check(++items_);
            const auto index = static_cast<std::uint32_t>(column.size());
            column.push_back(item);
            const std::optional<Symbol> next = next_of(item);
            if (!next && item.origin + 1 < columns_.size()) open_cells_[item.origin].push_back(index);
            if (!next || !nullable_.contains(*next)) return;
            item = {item.rule, item.dot + 1, item.origin, Operation::nullable, index};
        }
    }

    /// Every cell of column k, times one symbol.
    void move_dots(std::uint32_t k, Symbol over, std::optional<std::uint32_t> finished) {
        const std::vector<Waiting>& waiting = waiting_[k];
        for (auto entry = std::lower_bound(waiting.begin(), waiting.end(), Waiting{over, 0});
             entry != waiting.end() && entry->first == over; ++entry) {
            const GhrItem& item = columns_[k][entry->second];
            const Operation operation = !finished          ? Operation::scan
                                        : item.origin == k ? Operation::chain
                                                           : Operation::product;
            add({item.rule, item.dot + 1, item.origin, operation, entry->second, finished.value_or(0)});
        }
    }

    /// The cells below t(k, j) are closed, so it lacks only its chains. What it finishes goes to those above.
    void close_lowest_cell() {
        const std::uint32_t k = open_cells_.rbegin()->first;
        const std::vector<std::uint32_t>& finished = open_cells_[k];
        boost::unordered_flat_set<Symbol> heads;
        for (std::size_t i = 0; i != finished.size();) {
            const std::uint32_t index = finished[i++];
            const Variable head = grammar_.rules()[columns_.back()[index].rule].head;
            if (heads.insert(head).second) move_dots(k, head, index);
        }
        open_cells_.erase(k);
    }

    void fill_diagonal() {
        const auto j = static_cast<std::uint32_t>(columns_.size() - 1);
        boost::unordered_flat_set<Symbol> predicted;
        std::vector<Waiting>& waiting = waiting_.emplace_back();
        for (std::uint32_t index = 0; index < columns_[j].size(); ++index) {
            const std::optional<Symbol> next = next_of(columns_[j][index]);
            if (!next) continue;
            waiting.emplace_back(*next, index);
            if (next->is_terminal() || !predicted.insert(*next).second) continue;
            for (const RuleIndex rule : grammar_.rules_of(next->variable()))
                add({rule, 0, j, Operation::predict, index});
        }
        std::sort(waiting.begin(), waiting.end());
        columns_[j].shrink_to_fit();
        in_column_ = {};
    }

    const ContextFreeGrammar& grammar_;
    Marking nullable_;
    Budget& budget_;
    Limit limit_;
    /// Numbers the dotted rules: each rule's, with the dot at its start.
    std::vector<std::uint32_t> first_dotted_;
    std::vector<std::vector<GhrItem>> columns_;
    std::vector<std::vector<Waiting>> waiting_;
    boost::unordered_flat_set<std::uint64_t> in_column_;
    /// By row, the finished items of the last column that have not been used yet.
    std::map<std::uint32_t, std::vector<std::uint32_t>> open_cells_;
    std::uint64_t items_ = 0;
};

} // namespace

GhrMatrix ghr_matrix(const ContextFreeGrammar& grammar, const Word& word, Budget& budget,
                     const Limit& items) {
    return GhrFiller(grammar, budget, items).fill(word);
}

} // namespace derivo
