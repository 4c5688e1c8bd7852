// How much the reader takes. The bounds on rules and symbols are those of any grammar.
#pragma once

#include <string>

#include "grammar/limits.hpp"
#include "notation/report.hpp"

namespace derivo::notation {

inline constexpr std::uint64_t megabyte = 1 << 20;
inline constexpr Limit text_size{megabyte, "text-too-long"_code};

/// Scanning stops past so many arrows and bars, repeats included. No rule needs more than one of each.
inline constexpr std::size_t most_arrows_and_bars = 2 * limits::rules.most;
/// Of the brackets of EBNF.
inline constexpr std::size_t deepest_nesting = 32;
/// Names count each time a rule uses them, since a long left side is written once for all its alternatives.
inline constexpr std::uint64_t most_name_bytes = 16 * megabyte;

inline void report_limit(Span span, Report& report) {
    report.error("limit"_code, span,
                 {std::to_string(text_size.most / megabyte), std::to_string(limits::rules.most),
                  std::to_string(limits::grammar_size.most), std::to_string(deepest_nesting)});
}

} // namespace derivo::notation
