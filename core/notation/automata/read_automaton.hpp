// Reads an automaton from typed lines or from a JFLAP file. docs/automata.md has the notation. Linear.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "notation/automata/draft.hpp"

namespace derivo::notation {

/// A guess that the reader made, or something that its author may not have meant.
struct AutomatonNote {
    Code code;
    std::string detail;
};

struct AutomatonReading {
    AutomatonDraft draft;
    std::vector<AutomatonNote> notes;

    /// Keeps only the first of each code.
    void note(Code code, std::string detail = {});
};

/// A repeated move counts once. Refuses faulty text, with the line and column of the fault.
/// Precondition: valid UTF-8.
[[nodiscard]] AutomatonReading read_automaton(std::string_view text);

[[nodiscard]] AutomatonReading read_automaton_lines(std::string_view text);
[[nodiscard]] AutomatonReading read_jflap_automaton(std::string_view text);

} // namespace derivo::notation
