#include "exercise/mark/first_follow.hpp"

#include <cstddef>
#include <optional>
#include <utility>

#include "analysis/first.hpp"
#include "analysis/follow.hpp"
#include "exercise/mark/typed_set.hpp"

namespace derivo::exercise {
namespace {

constexpr std::size_t first_column = 0;
constexpr std::size_t follow_column = 1;

/// A set's last possible member is λ in FIRST, and the end of the input in FOLLOW.
struct LookaheadMarker {
    const ContextFreeGrammar& grammar;
    Budget& budget;
    FirstSets first = first_sets(grammar, budget);
    ReasonedSets follow = follow_sets(grammar, first, budget);
    Lookahead last = end_of_input(grammar);
    Names terminals = names_of(grammar.terminals(), grammar.vocabulary());
    std::array<SetReader, 2> readers{SetReader(terminals, {"λ", "ε", "ϵ", "Λ", "lambda", "epsilon", "eps"}),
                                     SetReader(terminals, {"$", "⊣", "#", "EOF"})};
    std::array<std::vector<TypedSet>, 2> typed;

    [[nodiscard]] const ReasonedSets& sets(std::size_t column) const {
        return column == first_column ? first.sets : follow;
    }

    [[nodiscard]] Members truth(std::size_t column, Variable variable) const {
        Members members(last + 1);
        for (const Lookahead member : members_of(sets(column)[variable])) members[member] = true;
        if (column == first_column) members[last] = first.nullable.contains(variable);
        return members;
    }

    /// By the student's FIRST sets, whether the body from a place on begins with the member or, for `last`,
    /// vanishes. What `ignored` begins with does not count.
    [[nodiscard]] bool begins_with(Lookahead member, const Form& body, std::size_t from,
                                   std::optional<Variable> ignored = {}) const {
        for (; from < body.size(); ++from) {
            if (body[from].is_terminal()) return body[from].terminal().index == member;
            const Members& own = typed[first_column][body[from].variable().index].members;
            const bool counts = body[from].variable() != ignored;
            if (member != last && counts && own[member]) return true;
            if (!own[last] || (member == last && !counts)) return false;
        }
        return member == last;
    }

    [[nodiscard]] bool own_sets_give(Lookahead member, std::size_t column, Variable variable) const {
        if (column == follow_column && member == last && variable == grammar.start()) return true;
        for (const auto& [head, body] : grammar.rules()) {
            if (column == first_column && head == variable && begins_with(member, body, 0, head)) return true;
            for (std::size_t at = 0; column == follow_column && at < body.size(); ++at) {
                if (body[at] != variable) continue;
                if (member != last && begins_with(member, body, at + 1)) return true;
                const bool inherits = head != variable && begins_with(last, body, at + 1);
                if (inherits && typed[follow_column][head.index].members[member]) return true;
            }
        }
        return false;
    }

    [[nodiscard]] Remark hint_on_missing(Lookahead member, std::size_t column, Variable variable) const {
        RuleIndex rule = first.nullable.rule_of[variable];
        for (const ReasonedSets::Member& found : sets(column).members(variable)) {
            if (found.lookahead == member) rule = found.reason.rule;
        }
        if (rule == Marking::no_rule) return {"lookahead-start"_code};
        return {.code = "lookahead-rule"_code, .rule = named_rule(grammar, rule)};
    }

    [[nodiscard]] std::optional<Feedback> fault_in(std::size_t column, Variable variable) const {
        const std::vector<std::size_t> at{column, variable.index};
        const TypedSet& set = typed[column][variable.index];
        const Members wanted = truth(column, variable);
        if (!set.unknown.empty()) return unknown_member(set, at);
        if (set.members == wanted) return std::nullopt;

        Feedback fault{{set.blank ? "lookahead-blank"_code : "lookahead-wrong"_code, at}, {}, true};
        for (Lookahead member = 0; member <= last && fault.consequent; ++member) {
            const bool has = set.members[member];
            if (has == wanted[member] || has == own_sets_give(member, column, variable)) continue;
            fault.hints = {has ? Remark{"lookahead-extra"_code, {}, {member == last ? "" : terminals[member]}}
                               : hint_on_missing(member, column, variable)};
            fault.hints[0].at = at;
            fault.consequent = false;
        }
        fault.hints.push_back({"lookahead-answer"_code, at, readers[column].names_in(wanted)});
        return fault;
    }
};

} // namespace

Mark mark_first_follow(const ContextFreeGrammar& grammar, const TypedLookaheads& answer, Budget& budget) {
    LookaheadMarker marker{grammar, budget};
    for (const std::size_t column : {first_column, follow_column}) {
        for (const std::string& text : answer[column])
            marker.typed[column].push_back(marker.readers[column].read(text, budget));
    }
    // Blank entries are work yet to do, so only one is mentioned: one that can be done now, if any.
    std::vector<Feedback> faults;
    std::optional<Feedback> blank;
    for (const std::size_t column : {first_column, follow_column}) {
        for (const Variable variable : grammar.variables()) {
            std::optional<Feedback> fault = marker.fault_in(column, variable);
            if (!fault) continue;
            if (!marker.typed[column][variable.index].blank) {
                faults.push_back(*fault);
            } else if (!blank || (blank->consequent && !fault->consequent)) {
                blank = std::move(fault);
            }
        }
    }
    if (blank) faults.push_back(*blank);
    return mark_of(faults);
}

TypedLookaheads solve_first_follow(const ContextFreeGrammar& grammar, Budget& budget) {
    const LookaheadMarker marker{grammar, budget};
    TypedLookaheads texts;
    for (const std::size_t column : {first_column, follow_column}) {
        for (const Variable variable : grammar.variables())
            texts[column].push_back(marker.readers[column].write(marker.truth(column, variable)));
    }
    return texts;
}

} // namespace derivo::exercise
