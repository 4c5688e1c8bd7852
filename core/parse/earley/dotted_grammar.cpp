#include "parse/earley/dotted_grammar.hpp"

#include <algorithm>

#include "analysis/generating.hpp"
#include "analysis/nullable.hpp"

namespace derivo {

DottedGrammar::DottedGrammar(const ContextFreeGrammar& grammar)
    : start_(grammar.start()),
      terminal_count_(grammar.terminals().size()),
      rules_of_(grammar.variables().size()),
      nullable_(grammar.variables().size()) {
    const Marking nullable = nullable_variables(grammar);
    for (const Variable variable : grammar.variables()) nullable_[variable] = nullable.contains(variable);

    const Marking generating = generating_variables(grammar);
    const auto generates = [&](Symbol symbol) {
        return symbol.is_terminal() || generating.contains(symbol.variable());
    };
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const auto& [head, body] = grammar.rules()[rule];
        if (!std::all_of(body.begin(), body.end(), generates)) continue;

        const auto first = static_cast<Dotted>(dotted_.size());
        rules_of_[head].push_back({rule, first, first + static_cast<Dotted>(body.size())});
        std::size_t variables_passed = 0;
        for (std::size_t dot = 0; dot <= body.size(); ++dot) {
            const bool after_variable = dot > 0 && body[dot - 1].is_variable();
            if (after_variable) ++variables_passed;
            const bool finished = dot == body.size();
            dotted_.push_back({finished ? Symbol(head) : body[dot], dot == 0, finished,
                               after_variable && variables_passed > 1});
        }
    }
}

} // namespace derivo
