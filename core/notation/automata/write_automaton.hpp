// Writes an automaton as typed lines or as a JFLAP file. Linear.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "notation/automata/draft.hpp"

namespace derivo::notation {

struct AutomatonStyle {
    std::string_view empty = "λ";
    /// The language of the declarations' labels.
    bool spanish = false;
};

/// Reads back with the same states, symbols and moves. Precondition: the draft's lists are complete.
[[nodiscard]] std::string write_automaton_lines(const AutomatonDraft& draft,
                                                const AutomatonStyle& style = {});

struct JflapAutomaton {
    std::string text;
    /// JFLAP's symbols are single characters, and its stack starts as Z. Each pair is an old name and a new.
    std::vector<std::pair<std::string, std::string>> renamings;
};

/// Precondition: the draft's lists are complete.
[[nodiscard]] JflapAutomaton write_jflap_automaton(const AutomatonDraft& draft);

} // namespace derivo::notation
