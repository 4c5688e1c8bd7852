// Other tools' formats. They leave nothing to guess, so they go straight to an outline. Linear.
#pragma once

#include <optional>
#include <string_view>

#include "notation/decode.hpp"
#include "notation/outline.hpp"

namespace derivo::notation {

/// Any other kind of JFLAP file is an error that names it. Precondition: the source is UTF-8.
[[nodiscard]] Outline read_jflap(std::string_view source, const ReadOptions& options, Report& report);

/// yacc, NLTK or Grammophone: the one that the options or the text name, or else one that the text fits
/// without a fault. Nothing if there is none.
[[nodiscard]] std::optional<Outline> read_tool_text(const Text& text, const ReadOptions& options,
                                                    Report& report);

/// The text that a link to Grammophone carries. Each of its characters points at the whole link.
[[nodiscard]] std::optional<Text> text_in_link(const Text& text, Report& report);

} // namespace derivo::notation
