// Takes away what surrounds the rules without being part of them. Each step is linear.
#pragma once

#include <vector>

#include "notation/outline.hpp"

namespace derivo::notation {

/// Numbers, bullets, headings, and brackets round one rule or all.
void drop_labels(std::vector<Lexeme>& lexemes, Report& report);

/// Titles, counts and other lines of prose. A line that looks like a broken rule stays, to be reported.
void drop_titles(std::vector<Lexeme>& lexemes, Report& report);

/// What trails a rule without being part of it: its number or probability, a gloss, a semantic action.
/// To call the first sign or word of one a terminal is to keep them all.
void drop_remarks(std::vector<Lexeme>& lexemes, const Declarations& declared, const ReadOptions& options,
                  Report& report);

/// The comma, semicolon or full stop that closes each rule. A rule so closed may run over several lines.
void drop_closers(std::vector<Lexeme>& lexemes, const Declarations& declared, const ReadOptions& options,
                  Report& report);

/// Removes the flagged lexemes. What follows one that began a line begins it instead.
void drop(std::vector<Lexeme>& lexemes, const std::vector<bool>& flagged, Role role, Report& report);

} // namespace derivo::notation
