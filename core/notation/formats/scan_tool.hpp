// The lexemes of yacc, NLTK and Grammophone, where a name is never split or respelled. Linear.
#pragma once

#include <optional>
#include <vector>

#include "notation/cursor.hpp"
#include "notation/lexeme.hpp"

namespace derivo::notation {

struct ToolLexemes {
    /// Bare names are runs with no letters, and the only sign is the one that ends a rule.
    std::vector<Lexeme> rules;
    std::optional<Lexeme> start;
    /// Those of yacc's %token, %left and so on. One with a quoted alias is followed by it.
    std::vector<Lexeme> tokens;
    /// Braces held something that is not plainly code, so they may be EBNF's.
    bool has_odd_action = false;
};

/// Stops at the first error. With `has_sections`, the rules start after %%.
[[nodiscard]] ToolLexemes scan_tool(Cursor cursor, Notation tool, bool has_sections, Report& report);

} // namespace derivo::notation
