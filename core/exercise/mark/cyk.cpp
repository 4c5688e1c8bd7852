#include "exercise/mark/cyk.hpp"

#include <cstddef>
#include <optional>

#include "exercise/mark/typed_set.hpp"
#include "parse/cyk/cyk_table.hpp"
#include "parse/cyk/cyk_working.hpp"

namespace derivo::exercise {
namespace {

class TableMarker {
public:
    TableMarker(const ContextFreeGrammar& grammar, const Word& word, const TypedTable& answer, Budget& budget)
        : grammar_(grammar),
          word_(word),
          table_(CykGrammar(grammar), word, budget),
          reader_(names_of(grammar.variables(), grammar.vocabulary())),
          typed_(word.size()) {
        for (std::size_t row = 0; row < word.size(); ++row) {
            for (std::size_t start = 0; start + row < word.size(); ++start) {
                const bool given = row < answer.size() && start < answer[row].size();
                typed_[row].push_back(reader_.read(given ? answer[row][start] : "", budget));
                cells_.push_back({start, row + 1});
            }
        }
    }

    /// Blank cells after the last one written are work yet to do, so only one of them is mentioned.
    [[nodiscard]] Mark mark() const {
        std::size_t written = cells_.size();
        while (written > 0 && typed(cells_[written - 1]).blank) --written;
        std::vector<Feedback> faults;
        for (std::size_t place = 0; place < cells_.size(); ++place) {
            std::optional<Feedback> fault = fault_in(cells_[place]);
            if (!fault || (place >= written && fault->consequent)) continue;
            faults.push_back(*fault);
            if (place < written) continue;
            faults.back().remark.code = "cell-blank"_code;
            break;
        }
        return mark_of(faults);
    }

    [[nodiscard]] TypedTable solution() const {
        TypedTable rows(word_.size());
        for (const Cell cell : cells_) rows[cell.length - 1].push_back(reader_.write(truth(cell)));
        return rows;
    }

private:
    [[nodiscard]] const TypedSet& typed(Cell cell) const { return typed_[cell.length - 1][cell.start]; }

    [[nodiscard]] Members truth(Cell cell) const {
        Members members(grammar_.variables().size());
        for (const Variable variable : table_.variables_in(cell)) members[variable.index] = true;
        return members;
    }

    [[nodiscard]] bool own_cells_give(Variable head, Cell cell) const {
        if (cell.length == 1) return table_.derives(head, cell);
        for (const RuleIndex rule : grammar_.rules_of(head)) {
            const Form& body = grammar_.rules()[rule].body;
            for (std::size_t left = 1; body.size() == 2 && left < cell.length; ++left) {
                if (typed({cell.start, left}).members[body[0].variable().index] &&
                    typed({cell.start + left, cell.length - left}).members[body[1].variable().index])
                    return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::optional<Feedback> fault_in(Cell cell) const {
        const std::vector<std::size_t> at{cell.start + 1, cell.length};
        if (!typed(cell).unknown.empty()) return unknown_member(typed(cell), at);
        if (typed(cell).members == truth(cell)) return std::nullopt;

        Feedback fault{{"cell-wrong"_code, at}, {}, true};
        for (const Variable variable : grammar_.variables()) {
            const bool has = typed(cell).members[variable.index];
            if (has == table_.derives(variable, cell) || has == own_cells_give(variable, cell)) continue;
            fault.hints = has ? hints_on_extra(variable, cell) : hints_on_missing(variable, cell);
            fault.consequent = false;
            break;
        }
        fault.hints.push_back({"cell-answer"_code, at, reader_.names_in(truth(cell))});
        for (Remark& hint : fault.hints) hint.at = at;
        return fault;
    }

    [[nodiscard]] std::vector<Remark> hints_on_extra(Variable variable, Cell cell) const {
        return {{.code = cell.length == 1 ? "cell-extra-letter"_code : "cell-extra"_code,
                 .symbols = {grammar_.vocabulary().name(variable)},
                 .word = Names{grammar_.vocabulary().name(word_[cell.start])}}};
    }

    [[nodiscard]] std::vector<Remark> hints_on_missing(Variable variable, Cell cell) const {
        const CykWorking working = cyk_working(grammar_, word_, table_, cell);
        for (std::size_t left = 1; left < cell.length; ++left) {
            for (const RuleIndex rule : working.splits[left - 1].rules) {
                if (grammar_.rules()[rule].head != variable) continue;
                return {{.code = "cell-split"_code, .numbers = {left}},
                        {.code = "cell-rule"_code, .rule = named_rule(grammar_, rule), .numbers = {left}}};
            }
        }
        return {{.code = "cell-letter"_code, .word = Names{grammar_.vocabulary().name(word_[cell.start])}}};
    }

    const ContextFreeGrammar& grammar_;
    const Word& word_;
    CykTable table_;
    SetReader reader_;
    std::vector<std::vector<TypedSet>> typed_;
    /// In the order of filling.
    std::vector<Cell> cells_;
};

} // namespace

Mark mark_cyk(const ContextFreeGrammar& grammar, const Word& word, const TypedTable& answer, Budget& budget) {
    return TableMarker(grammar, word, answer, budget).mark();
}

TypedTable solve_cyk(const ContextFreeGrammar& grammar, const Word& word, Budget& budget) {
    return TableMarker(grammar, word, {}, budget).solution();
}

} // namespace derivo::exercise
