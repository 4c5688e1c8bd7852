#include "transform/terminals.hpp"

namespace derivo {

void isolate_terminals(Builder& builder) {
    builder.begin("terminals"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    boost::unordered_flat_map<Symbol, Variable> stand_ins;
    Step rewriting{.code = "terminals-replaced"_code};

    for (const Production& rule : grammar.rules()) {
        if (rule.body.size() < 2) continue;
        Production rewritten = rule;
        for (Symbol& symbol : rewritten.body) {
            if (symbol.is_variable()) continue;
            if (!stand_ins.contains(symbol)) {
                const Variable stand_in = builder.new_variable();
                stand_ins.emplace(symbol, stand_in);
                rewriting.symbols.push_back(symbol);
                builder.apply({.code = "terminal-named"_code,
                               .symbols = {symbol, stand_in},
                               .added = {{stand_in, {symbol}}}});
            }
            symbol = stand_ins.at(symbol);
        }
        if (rewritten == rule) continue;
        rewriting.removed.push_back(rule);
        rewriting.added.push_back(std::move(rewritten));
    }

    if (!rewriting.removed.empty()) builder.apply(std::move(rewriting));
    builder.if_idle("terminals-alone"_code);
}

} // namespace derivo
