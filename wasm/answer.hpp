#pragma once

#include <string>
#include <string_view>

#include "grammar/budget.hpp"

namespace derivo {

/// Answers a call, whose request is a JSON object, with {"result": …} or
/// {"refusal": {"code", "reason", "details"}}. Never throws on bad input.
[[nodiscard]] std::string answer(std::string_view call, std::string_view request,
                                 Budget::Listener on_progress = {});

/// The same, but it knows only the calls that read a grammar and parse a word.
[[nodiscard]] std::string answer_at_opening(std::string_view call, std::string_view request,
                                            Budget::Listener on_progress = {});

} // namespace derivo
