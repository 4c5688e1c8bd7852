#include "transform/long_rules.hpp"

namespace derivo {
namespace {

/// The variable whose one body is a given pair. A longer suffix is a symbol and the variable of the rest.
using Suffixes = boost::unordered_flat_map<Form, Variable>;

void split_rule(Builder& builder, const Production& rule, Suffixes& suffixes) {
    // Fold the longest suffix that has a variable already.
    Form body = rule.body;
    while (body.size() > 2) {
        const auto known = suffixes.find(Form(body.end() - 2, body.end()));
        if (known == suffixes.end()) break;
        body.pop_back();
        body.back() = known->second;
    }
    builder.require_room(body.size() - 2, 0);

    Step step{.code = "long-rule-split"_code, .removed = {rule}};
    if (body.size() < rule.body.size()) {
        step.code = body.size() == 2 ? "suffix-reused"_code : "long-rule-split-reusing"_code;
        step.symbols = {body.back()};
    }
    Variable head = rule.head;
    for (std::size_t i = 0; i + 2 < body.size(); ++i) {
        const Variable rest = builder.new_variable();
        step.symbols.emplace_back(rest);
        step.added.push_back({head, {body[i], rest}});
        head = rest;
    }
    step.added.push_back({head, Form(body.end() - 2, body.end())});

    for (const Production& piece : step.added) {
        if (piece.head != rule.head) suffixes.emplace(piece.body, piece.head);
    }
    builder.apply(std::move(step));
}

} // namespace

void split_rules(Builder& builder, const std::vector<Production>& rules) {
    Suffixes suffixes;
    for (const Production& rule : rules) {
        if (rule.body.size() > 2) split_rule(builder, rule, suffixes);
    }
}

void split_long_rules(Builder& builder) {
    builder.begin("long-rules"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    split_rules(builder, grammar.rules());
    builder.if_idle("no-long-rules"_code);
}

} // namespace derivo
