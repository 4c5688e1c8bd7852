#include "language/closure/construction.hpp"

#include <boost/unordered/unordered_flat_set.hpp>
#include <utility>

#include "transform/pipeline.hpp"

namespace derivo {
namespace {

ContextFreeGrammar with_room_for(const ContextFreeGrammar& grammar,
                                 const std::vector<std::string>& terminals) {
    const Vocabulary& old = grammar.vocabulary();
    Vocabulary vocabulary;
    for (const Terminal terminal : old.terminals()) vocabulary.add_terminal(old.name(terminal));
    for (const std::string& name : terminals) vocabulary.add_terminal(name);
    for (const Variable variable : old.variables()) {
        std::string name = old.name(variable);
        if (vocabulary.find(name)) {
            while (vocabulary.find(name) || old.find(name)) name += '\'';
        }
        vocabulary.add_variable(name);
    }
    return {std::move(vocabulary), grammar.start(), grammar.rules()};
}

} // namespace

std::vector<std::string> terminal_names(const Vocabulary& vocabulary) {
    std::vector<std::string> names;
    for (const Terminal terminal : vocabulary.terminals()) names.push_back(vocabulary.name(terminal));
    return names;
}

std::string primed_until_free(std::string name, const Vocabulary& taken) {
    while (taken.find(name)) name += '\'';
    return name;
}

Workbench::Workbench(const ContextFreeGrammar& first, const std::vector<std::string>& terminals,
                     Budget& budget)
    : given_(with_room_for(first, terminals)), builder_(given_, {}, budget) {
    builder_.begin("closure-apart"_code);
    for (const Variable variable : first.variables()) {
        const Symbol holder = *given_.vocabulary().find(first.vocabulary().name(variable));
        if (holder != variable)
            builder_.apply({.code = "renamed-for-terminal"_code, .symbols = {variable, holder}});
    }
}

Variable Workbench::add_operand(const ContextFreeGrammar& operand, std::size_t number) {
    const Vocabulary& own = operand.vocabulary();
    ByVariable<Variable> variables(own.variables().size());
    Step step{.code = "operand-added"_code, .symbols = {operand.start()}};
    for (const Variable variable : own.variables()) {
        std::string name = own.name(variable);
        const bool clashes = builder_.vocabulary().find(name).has_value();
        if (clashes) {
            name.insert(name.find_last_not_of('\'') + 1, std::to_string(number));
            while (builder_.vocabulary().find(name) || own.find(name)) name += '\'';
            step.code = "operand-renamed"_code;
        }
        variables[variable] = builder_.named_variable(name);
        if (clashes) step.symbols.emplace_back(variables[variable]);
    }
    step.symbols[0] = variables[operand.start()];
    for (Production rule : operand.rules()) {
        rule.head = variables[rule.head];
        for (Symbol& symbol : rule.body) {
            symbol = symbol.is_variable() ? variables[symbol.variable()]
                                          : *builder_.vocabulary().find(own.name(symbol));
        }
        step.added.push_back(std::move(rule));
    }
    builder_.begin("closure-apart"_code);
    builder_.apply(std::move(step));
    return variables[operand.start()];
}

Construction Workbench::finish() && {
    const ContextFreeGrammar built = builder_.grammar();
    const ContextFreeGrammar clean = run_pipeline(clean_pipeline(), built, {}, builder_.budget()).grammar;
    const boost::unordered_flat_set<Production> kept(clean.rules().begin(), clean.rules().end());
    Step removal{.code = kept.empty() ? "result-is-empty"_code : "useless-removed"_code,
                 .symbols = {built.start()}};
    for (const Production& rule : built.rules()) {
        if (!kept.contains(rule)) removal.removed.push_back(rule);
    }
    if (!removal.removed.empty()) {
        builder_.begin("closure-clean"_code);
        builder_.apply(std::move(removal));
    }
    return {std::move(given_), std::move(builder_).finish()};
}

} // namespace derivo
