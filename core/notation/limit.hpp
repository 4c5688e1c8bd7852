// How much the reader takes. The bounds on rules and symbols are those of any grammar.
#pragma once

#include <string>

#include "grammar/limits.hpp"
#include "notation/report.hpp"

namespace derivo::notation {

inline constexpr std::uint64_t megabyte = 1 << 20;
inline constexpr Limit text_size{megabyte, "text-too-long"_code};

inline void report_limit(Span span, Report& report) {
    report.error("limit"_code, span,
                 {std::to_string(text_size.most / megabyte), std::to_string(limits::rules.most),
                  std::to_string(limits::grammar_size.most)});
}

} // namespace derivo::notation
