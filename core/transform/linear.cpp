#include "transform/linear.hpp"

#include <algorithm>
#include <string>

#include "transform/clean_again.hpp"
#include "transform/empty_rules.hpp"
#include "transform/fresh_start.hpp"
#include "transform/unit_rules.hpp"

namespace derivo {
namespace {

bool is_linear_on(LinearSide side, const Form& body) {
    if (body.empty()) return true;
    const std::ptrdiff_t skipped = side == LinearSide::left ? 1 : 0;
    return std::all_of(body.begin() + skipped, body.end() - 1 + skipped,
                       [](Symbol symbol) { return symbol.is_terminal(); });
}

/// The side that all rules agree on, the wanted one if both.
LinearSide side_of(const ContextFreeGrammar& grammar, LinearSide wanted) {
    const auto text_of = [&](const Production& rule) {
        std::string text = grammar.vocabulary().name(rule.head) + " →";
        for (const Symbol symbol : rule.body) text.append(" ").append(grammar.vocabulary().name(symbol));
        return text;
    };
    const Production* only_left = nullptr;
    const Production* only_right = nullptr;
    for (const Production& rule : grammar.rules()) {
        const bool left = is_linear_on(LinearSide::left, rule.body);
        const bool right = is_linear_on(LinearSide::right, rule.body);
        if (!left && !right) throw Refusal::invalid("rule-not-linear"_code, {text_of(rule)});
        if (!right && only_left == nullptr) only_left = &rule;
        if (!left && only_right == nullptr) only_right = &rule;
    }
    if (only_left == nullptr) return only_right == nullptr ? wanted : LinearSide::right;
    if (only_right == nullptr) return LinearSide::left;
    throw Refusal::invalid("mixed-linear"_code, {text_of(*only_left), text_of(*only_right)});
}

Production linear_rule(const LinearEdge& edge, LinearSide side) {
    Form body;
    if (edge.label) body.emplace_back(*edge.label);
    if (edge.to) body.emplace(side == LinearSide::left ? body.begin() : body.end(), *edge.to);
    return {edge.from, body};
}

LinearEdge linear_edge(const Production& rule) {
    LinearEdge edge{rule.head};
    for (const Symbol symbol : rule.body) {
        if (symbol.is_variable()) edge.to = symbol.variable();
        if (symbol.is_terminal()) edge.label = symbol.terminal();
    }
    return edge;
}

/// A → abB becomes A → aC and C → bB.
void split_terminal_runs(Builder& builder, LinearSide side) {
    builder.begin("single-terminals"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    for (const Production& rule : grammar.rules()) {
        Form run = rule.body;
        std::erase_if(run, [](Symbol symbol) { return symbol.is_variable(); });
        if (run.size() < 2) continue;
        if (side == LinearSide::left) std::reverse(run.begin(), run.end());
        builder.require_room(run.size(), 0);

        Step step{.code = "terminal-run-split"_code, .removed = {rule}};
        Variable head = rule.head;
        for (std::size_t i = 0; i + 1 < run.size(); ++i) {
            const Variable rest = builder.new_variable();
            step.symbols.emplace_back(rest);
            step.added.push_back(linear_rule({head, rest, run[i].terminal()}, side));
            head = rest;
        }
        step.added.push_back(linear_rule({head, linear_edge(rule).to, run.back().terminal()}, side));
        builder.apply(std::move(step));
    }
}

void reverse_linear_graph(Builder& builder, LinearSide wanted, LinearConversion& conversion) {
    const ContextFreeGrammar grammar = builder.grammar();
    const Variable start = grammar.start();
    builder.begin("linear-graph"_code);
    builder.apply({.code = "graph-drawn"_code, .symbols = {start}});

    builder.begin("linear-reversal"_code);
    Step step{.code = wanted == LinearSide::left ? "read-as-left-linear"_code : "read-as-right-linear"_code,
              .symbols = {start},
              .removed = grammar.rules(),
              .start = start};
    for (const Production& rule : grammar.rules()) {
        const LinearEdge edge = linear_edge(rule);
        LinearEdge reversed{edge.to.value_or(start), edge.from, edge.label};
        if (edge.from == start) reversed.to.reset();
        conversion.before.push_back(edge);
        conversion.after.push_back(reversed);
        step.added.push_back(linear_rule(reversed, wanted));
    }
    builder.apply(std::move(step));
    drop_stranded(builder);
}

} // namespace

LinearConversion convert_linear(const ContextFreeGrammar& grammar, LinearSide wanted, Budget& budget) {
    const LinearSide given = side_of(grammar, wanted);
    Builder builder(grammar, {}, budget);
    const auto some_rule = [&](const auto& holds) {
        const ContextFreeGrammar current = builder.grammar();
        return std::any_of(current.rules().begin(), current.rules().end(), holds);
    };
    if (given != wanted) {
        fresh_start_by_copy(builder);
        if (some_rule(
                [&](const Production& rule) { return rule.body.empty() && rule.head != grammar.start(); })) {
            remove_empty_rules(builder);
        }
    }
    if (some_rule([](const Production& rule) { return rule.is_unit(); })) remove_unit_rules(builder);
    split_terminal_runs(builder, given);

    LinearConversion conversion{{grammar, {}}};
    if (given == wanted) {
        builder.begin("linear-side"_code);
        builder.if_idle(wanted == LinearSide::left ? "already-left-linear"_code
                                                   : "already-right-linear"_code);
    } else {
        reverse_linear_graph(builder, wanted, conversion);
    }
    conversion.transformed = std::move(builder).finish();
    return conversion;
}

} // namespace derivo
