#include "transform/unit_rules.hpp"

#include <algorithm>

#include "grammar/limits.hpp"

namespace derivo {
namespace {

enum class EmptyBodies : std::uint8_t { copied, skipped };

/// For each variable, the rules whose bodies it takes.
struct Inheritance {
    ByVariable<std::vector<RuleIndex>> rules;
    std::uint64_t count = 0;
    std::uint64_t size = 0;

    [[nodiscard]] bool within_limits() const {
        return count <= limits::rules.most && size <= limits::grammar_size.most;
    }
};

/// The rules to copy, grouped by equal bodies.
std::vector<std::vector<RuleIndex>> rules_by_body(const ContextFreeGrammar& grammar, EmptyBodies empty) {
    std::vector<std::vector<RuleIndex>> groups;
    boost::unordered_flat_map<Form, std::size_t> group_of;
    for (RuleIndex index = 0; index < grammar.rules().size(); ++index) {
        const Production& rule = grammar.rules()[index];
        if (rule.is_unit() || (rule.body.empty() && empty == EmptyBodies::skipped)) continue;
        const auto [entry, is_new] = group_of.try_emplace(rule.body, groups.size());
        if (is_new) groups.emplace_back();
        groups[entry->second].push_back(index);
    }
    return groups;
}

/// What the heirs inherit. Stops early once `enough` says so.
template <class Enough>
Inheritance inheritance_of(const ContextFreeGrammar& grammar, const ByVariable<bool>& heirs,
                           EmptyBodies empty, Budget& budget, Enough enough) {
    const std::size_t variables = grammar.variables().size();
    ByVariable<std::vector<Variable>> renamed_from(variables);
    for (const Production& rule : grammar.rules()) {
        if (rule.is_unit()) renamed_from[rule.body[0].variable()].push_back(rule.head);
    }

    Inheritance inheritance{ByVariable<std::vector<RuleIndex>>(variables)};
    ByVariable<std::size_t> last_body(variables);
    std::size_t body = 0;
    for (const std::vector<RuleIndex>& owners : rules_by_body(grammar, empty)) {
        ++body;
        std::vector<std::pair<Variable, RuleIndex>> holders;
        for (const RuleIndex rule : owners) {
            holders.emplace_back(grammar.rules()[rule].head, rule);
            last_body[grammar.rules()[rule].head] = body;
        }
        for (std::size_t i = 0; i < holders.size(); ++i) {
            const auto [holder, rule] = holders[i];
            budget.spend(renamed_from[holder].size());
            for (const Variable variable : renamed_from[holder]) {
                if (std::exchange(last_body[variable], body) == body) continue;
                holders.emplace_back(variable, rule);
                if (!heirs[variable]) continue;
                inheritance.rules[variable].push_back(rule);
                ++inheritance.count;
                inheritance.size += 1 + grammar.rules()[rule].body.size();
            }
        }
        if (enough(inheritance)) break;
    }
    return inheritance;
}

/// The variable, then the rest of its unit closure; or nothing, if that is too long to read.
std::vector<Symbol> short_closure(Variable variable, const ByVariable<std::vector<Production>>& units) {
    constexpr std::size_t readable = 26;
    std::vector<Symbol> closure{variable};
    for (std::size_t i = 0; i < closure.size(); ++i) {
        for (const Production& unit : units[closure[i].variable()]) {
            if (std::count(closure.begin(), closure.end(), unit.body[0]) > 0) continue;
            if (closure.size() == readable) return {};
            closure.push_back(unit.body[0]);
        }
    }
    return closure;
}

void replace_unit_rules(Builder& builder, const ContextFreeGrammar& grammar, const ByVariable<bool>& heirs,
                        EmptyBodies empty) {
    const Inheritance inheritance =
        inheritance_of(grammar, heirs, empty, builder.budget(), [&](const Inheritance& so_far) {
            builder.require_room(so_far.count, so_far.size);
            return false;
        });
    ByVariable<std::vector<Production>> units(grammar.variables().size());
    std::vector<Variable> heads;
    for (const Production& rule : grammar.rules()) {
        if (!rule.is_unit()) continue;
        if (units[rule.head].empty()) heads.push_back(rule.head);
        units[rule.head].push_back(rule);
    }

    Step skipping{.code = "unit-rules-dropped"_code};
    for (const Variable head : heads) {
        if (!heirs[head]) {
            skipping.symbols.emplace_back(head);
            for (const RuleIndex rule : grammar.rules_of(head))
                skipping.removed.push_back(grammar.rules()[rule]);
            continue;
        }
        Step step{.code = "unit-rules-replaced"_code,
                  .symbols = short_closure(head, units),
                  .removed = units[head]};
        for (const RuleIndex rule : inheritance.rules[head]) {
            step.because.push_back(grammar.rules()[rule]);
            step.added.push_back({head, grammar.rules()[rule].body});
        }
        if (step.added.empty()) step.code = "unit-rules-add-nothing"_code;
        if (step.symbols.empty()) {
            step.code = "unit-rules-replaced-far"_code;
            step.symbols = {head};
        }
        builder.apply(std::move(step));
    }
    if (!skipping.removed.empty()) builder.apply(std::move(skipping));
    builder.if_idle("no-unit-rules"_code);
}

/// The start, and the variables in bodies other than those of unit rules.
ByVariable<bool> used_beyond_unit_rules(const ContextFreeGrammar& grammar) {
    ByVariable<bool> used(grammar.variables().size());
    used[grammar.start()] = true;
    for (const Production& rule : grammar.rules()) {
        if (rule.is_unit()) continue;
        for (const Symbol symbol : rule.body) {
            if (symbol.is_variable()) used[symbol.variable()] = true;
        }
    }
    return used;
}

} // namespace

void remove_unit_rules(Builder& builder) {
    builder.begin("unit-rules"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    replace_unit_rules(builder, grammar, ByVariable<bool>(grammar.variables().size(), true),
                       EmptyBodies::copied);
}

void remove_unit_rules_for_normal_form(Builder& builder) {
    builder.begin("unit-rules"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const ByVariable<bool> everyone(grammar.variables().size(), true);
    const bool affordable = inheritance_of(grammar, everyone, EmptyBodies::skipped, builder.budget(),
                                           [](const Inheritance& so_far) { return !so_far.within_limits(); })
                                .within_limits();
    replace_unit_rules(builder, grammar, affordable ? everyone : used_beyond_unit_rules(grammar),
                       EmptyBodies::skipped);
}

} // namespace derivo
