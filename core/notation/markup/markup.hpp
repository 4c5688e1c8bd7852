// Takes the text out of the LaTeX, Markdown or HTML that it was set in. Linear.
#pragma once

#include "notation/cursor.hpp"

namespace derivo::notation {

/// Whether the rules are set as LaTeX, so that $, &, % and \\ are its own.
[[nodiscard]] bool is_latex(const Text& text);

/// Known commands become their characters in any text; the rest of LaTeX goes only if it is LaTeX.
[[nodiscard]] Text without_latex(Text text, bool in_latex);

/// Code spans and fences, emphasis, tables, escapes, and HTML's entities.
[[nodiscard]] Text without_markdown(const Text& text, bool in_latex, const ReadOptions& options,
                                    Report& report);

/// If quotes open here, copies all up to their end, or the line's, as it is.
bool copy_quoted(Cursor& cursor, Text& out);

} // namespace derivo::notation
