// A regular language in a request, as `Regular` in web/engine/calls/automata.ts types it.
#pragma once

#include "automata/finite/nfa.hpp"
#include "json/field.hpp"

namespace derivo {

/// Whether the field is `{ regex }` or `{ automaton }`, and so not a grammar.
[[nodiscard]] bool is_regex_or_automaton(const Field& field);

/// From a right- or left-linear grammar, `{ regex, alphabet? }`, or `{ automaton }` as data or typed lines.
/// The terminals of `context`, such as the other operand's, may be written in an expression without quotes or
/// spaces.
[[nodiscard]] automata::Nfa regular_from(const Field& field, const Vocabulary& context = {});

} // namespace derivo
