#include "transform/unit_rules.hpp"

#include <algorithm>

#include "transform/inheritance.hpp"

namespace derivo {
namespace {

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
                        const Inheritance& inheritance) {
    require_result_within_limits(inheritance.count, inheritance.size);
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
    const ByVariable<bool> heirs(grammar.variables().size(), true);
    replace_unit_rules(builder, grammar, heirs,
                       inheritance_of_all(grammar, EmptyBodies::copied, builder.budget()));
}

void remove_unit_rules_for_normal_form(Builder& builder) {
    builder.begin("unit-rules"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    ByVariable<bool> heirs(grammar.variables().size(), true);
    Inheritance inheritance = inheritance_of_all(grammar, EmptyBodies::skipped, builder.budget());
    if (!inheritance.within_limits()) {
        heirs = used_beyond_unit_rules(grammar);
        inheritance = inheritance_of(heirs, grammar, EmptyBodies::skipped, builder.budget());
    }
    replace_unit_rules(builder, grammar, heirs, inheritance);
}

} // namespace derivo
