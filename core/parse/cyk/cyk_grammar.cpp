#include "parse/cyk/cyk_grammar.hpp"

#include <utility>

namespace derivo {

CykGrammar::CykGrammar(const ContextFreeGrammar& grammar)
    : start(grammar.start()),
      variable_count(grammar.variables().size()),
      heads_of(grammar.terminals().size()) {
    ByVariable<std::vector<EndingIn::Rest>> ending_in(variable_count);
    for (const auto& [head, body] : grammar.rules()) {
        if (body.empty()) {
            has_empty_word = true;
        } else if (body.size() == 1) {
            heads_of[body[0].terminal()].push_back(head);
        } else {
            ending_in[body[1].variable()].push_back({head, body[0].variable()});
        }
    }
    for (const Variable second : grammar.variables()) {
        if (!ending_in[second].empty()) binary_rules.push_back({second, std::move(ending_in[second])});
    }
}

} // namespace derivo
