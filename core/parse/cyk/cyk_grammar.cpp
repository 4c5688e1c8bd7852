#include "parse/cyk/cyk_grammar.hpp"

namespace derivo {

CykGrammar::CykGrammar(const ContextFreeGrammar& grammar)
    : start(grammar.start()),
      variable_count(grammar.variables().size()),
      heads_of(grammar.terminals().size()) {
    for (const auto& [head, body] : grammar.rules()) {
        if (body.empty()) {
            has_empty_word = true;
        } else if (body.size() == 1) {
            heads_of[body[0].terminal()].push_back(head);
        } else {
            binary_rules.push_back({head, body[0].variable(), body[1].variable()});
        }
    }
}

} // namespace derivo
