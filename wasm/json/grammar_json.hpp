// Grammars cross the boundary with their symbols as names.
#pragma once

#include "grammar/grammar.hpp"
#include "json/field.hpp"

namespace derivo {

/// Refuses a grammar that is malformed or past the limits.
[[nodiscard]] Grammar grammar_from(const Field& field);
[[nodiscard]] ContextFreeGrammar context_free_grammar_from(const Field& field);

/// Refuses a name that is not in the vocabulary.
[[nodiscard]] Symbol symbol_from(const Field& field, const Vocabulary& vocabulary);
[[nodiscard]] Variable variable_from(const Field& field, const Vocabulary& vocabulary);
[[nodiscard]] Form form_from(const Field& field, const Vocabulary& vocabulary);

[[nodiscard]] Json grammar_json(const Grammar& grammar);
[[nodiscard]] Json rule_json(const Rule& rule, const Vocabulary& vocabulary);

/// An array of the names of any range of symbols.
template <class Symbols>
[[nodiscard]] Json names_json(const Symbols& symbols, const Vocabulary& vocabulary) {
    Json names = Json::array();
    for (const Symbol symbol : symbols) names.push_back(vocabulary.name(symbol));
    return names;
}

} // namespace derivo
