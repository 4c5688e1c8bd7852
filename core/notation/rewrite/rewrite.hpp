// Rewritings that turn an outline's shorthand into plain rules. Each is linear.
#pragma once

#include "notation/outline.hpp"

namespace derivo::notation {

/// A PDF parts a name from its prime or subscript, as in E ′ and A 1. Where such a pair heads a rule and its
/// mark follows nothing but capitals, it is one name again. So is S*.
void join_marks(Outline& outline, const ReadOptions& options, Report& report);

/// Left sides such as "noun phrase", if-stmt, < expr > and [p X q] become one variable, wherever they occur.
void join_names(Outline& outline, Report& report);

/// A slash or a word may mean "or", and a comma "then" or "or".
void read_separators(Outline& outline, const ReadOptions& options, Report& report);

/// Whether brackets and suffixes are those of EBNF. Reports the choice where it is a close one.
[[nodiscard]] bool is_ebnf(const Outline& outline, Report& report);

/// Each group, option and repetition becomes a new variable, named after its rule.
void expand_ebnf(Outline& outline, const ReadOptions& options, Report& report);

} // namespace derivo::notation
