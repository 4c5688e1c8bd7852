#include "notation/automata/read_automaton.hpp"

#include <set>
#include <utility>

#include "notation/formats/xml.hpp"

namespace derivo::notation {

void AutomatonReading::note(Code code, std::string detail) {
    for (const AutomatonNote& earlier : notes) {
        if (earlier.code == code) return;
    }
    notes.push_back({code, std::move(detail)});
}

AutomatonReading read_automaton(std::string_view text) {
    constexpr Limit most_bytes{1 << 20, "automaton-text-too-long"_code};
    most_bytes.check(text.size());
    AutomatonReading reading = looks_like_xml(text) ? read_jflap_automaton(text) : read_automaton_lines(text);

    std::set<std::string> seen;
    std::erase_if(reading.draft.moves, [&](const AutomatonDraft::Move& move) {
        std::string key = move.from + '\0' + move.read + '\0' + move.to + '\0';
        for (const std::string& name : move.pop) key += name + '\0';
        for (const std::string& name : move.push) key += '\0' + name;
        return !seen.insert(std::move(key)).second;
    });
    return reading;
}

} // namespace derivo::notation
