#include "transform/terminals.hpp"

namespace derivo {
namespace {

using StandIns = boost::unordered_flat_map<Symbol, Variable>;

/// Replaces the terminals of long bodies from position `first` on.
void replace_terminals(Builder& builder, const ContextFreeGrammar& grammar, std::size_t first,
                       StandIns stand_ins, Code why) {
    Step rewriting{.code = why};
    ByTerminal<bool> listed(grammar.terminals().size());
    for (const Production& rule : grammar.rules()) {
        if (rule.body.size() < 2) continue;
        Production rewritten = rule;
        for (std::size_t i = first; i < rule.body.size(); ++i) {
            const Symbol symbol = rule.body[i];
            if (symbol.is_variable()) continue;
            if (!stand_ins.contains(symbol)) {
                const Variable stand_in = builder.new_variable();
                stand_ins.emplace(symbol, stand_in);
                builder.apply({.code = "terminal-named"_code,
                               .symbols = {symbol, stand_in},
                               .added = {{stand_in, {symbol}}}});
            }
            if (!listed[symbol.terminal()]) rewriting.symbols.push_back(symbol);
            listed[symbol.terminal()] = true;
            rewritten.body[i] = stand_ins.at(symbol);
        }
        if (rewritten == rule) continue;
        rewriting.removed.push_back(rule);
        rewriting.added.push_back(std::move(rewritten));
    }
    if (!rewriting.removed.empty()) builder.apply(std::move(rewriting));
}

} // namespace

void isolate_terminals(Builder& builder) {
    builder.begin("terminals"_code);
    replace_terminals(builder, builder.grammar(), 0, {}, "terminals-replaced"_code);
    builder.if_idle("terminals-alone"_code);
}

void isolate_inner_terminals(Builder& builder) {
    builder.begin("inner-terminals"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    StandIns existing;
    for (const auto& [head, body] : grammar.rules()) {
        const bool names_terminal = body.size() == 1 && body[0].is_terminal();
        if (names_terminal && grammar.rules_of(head).size() == 1) existing.emplace(body[0], head);
    }
    replace_terminals(builder, grammar, 1, std::move(existing), "inner-terminals-replaced"_code);
    builder.if_idle("no-inner-terminals"_code);
}

} // namespace derivo
