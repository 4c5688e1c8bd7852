// To JFLAP each character is a symbol, a move may read a string or a range, and the stack starts as Z.
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "notation/automata/read_automaton.hpp"
#include "notation/decode.hpp"
#include "notation/formats/xml.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

std::string without_margins(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

class JflapAutomatonReader {
public:
    AutomatonReading read(const JflapFile& file) && {
        AutomatonDraft& draft = reading_.draft;
        draft.has_stack = file.type() == "pda";
        if (!draft.has_stack && file.type() != "fa")
            throw Refusal::invalid("jflap-not-automaton"_code, {file.type()});
        const XmlElement* wrapper = file.structure().child("automaton");
        const std::vector<const XmlElement*>& parts =
            (wrapper != nullptr ? *wrapper : file.structure()).children;

        for (const XmlElement* part : parts) {
            if (part->name == "state") add_state(*part);
        }
        if (draft.start.empty()) throw Refusal::invalid("jflap-no-initial-state"_code);
        for (const XmlElement* part : parts) {
            if (part->name == "transition") add_transition(*part);
        }
        if (draft.has_stack) {
            draft.bottom = "Z";
            if (draft.finals.empty()) draft.acceptance = automata::Acceptance::empty_stack;
            reading_.note(draft.finals.empty() ? "jflap-by-empty-stack"_code : "jflap-by-final-state"_code);
        }
        return std::move(reading_);
    }

private:
    void add_state(const XmlElement& state) {
        const std::string id = without_margins(state.attribute("id"));
        const std::string given = without_margins(state.attribute("name"));
        const std::string name = fresh_state(given.empty() ? "q" + id : given);
        if (!given.empty() && name != given) reading_.note("jflap-state-renamed"_code, given);
        if (!names_by_id_.try_emplace(id, name).second)
            throw Refusal::invalid("jflap-repeated-state"_code, {id});
        if (state.child("initial") != nullptr) reading_.draft.start = name;
        if (state.child("final") != nullptr) reading_.draft.finals.push_back(name);
    }

    void add_transition(const XmlElement& transition) {
        AutomatonDraft::Move move{.from = state_named_in(transition, "from"),
                                  .to = state_named_in(transition, "to")};
        if (reading_.draft.has_stack) {
            move.pop = symbols_of(transition.text_of("pop"));
            move.push = symbols_of(transition.text_of("push"));
        }

        const std::string label = transition.text_of("read");
        const std::u32string read = code_points(label);
        // JFLAP looks only at the ends of a range, so [+,-] is one too.
        if (!reading_.draft.has_stack && read.size() == 5 && read[0] == U'[' && read[4] == U']' &&
            read[1] <= read[3] && read[3] < 0xD800) {
            if (read[2] != U'-') reading_.note("jflap-odd-range"_code, label);
            for (char32_t character = read[1]; character <= read[3]; ++character) {
                move.read = encoded(character);
                add_move(move);
            }
            return;
        }

        const AutomatonDraft::Names symbols = symbols_of(label);
        if (symbols.size() > 1) reading_.note("jflap-string-split"_code, label);
        for (std::size_t i = 0; i + 1 < symbols.size(); ++i) {
            // The stack changes on the first symbol.
            const std::string next = fresh_state(move.from);
            add_move(
                {move.from, symbols[i], std::exchange(move.pop, {}), next, std::exchange(move.push, {})});
            move.from = next;
        }
        if (!symbols.empty()) move.read = symbols.back();
        add_move(std::move(move));
    }

    void add_move(AutomatonDraft::Move move) {
        reading_.draft.moves.push_back(std::move(move));
        automata::most_moves.check(reading_.draft.moves.size());
    }

    AutomatonDraft::Names symbols_of(const std::string& text) {
        if (spellings::has(spellings::empty_signs, text)) reading_.note("jflap-typed-empty"_code, text);
        AutomatonDraft::Names symbols;
        for (const char32_t character : code_points(text)) symbols.push_back(encoded(character));
        return symbols;
    }

    std::string fresh_state(const std::string& wanted) {
        constexpr Limit longest_name{200, "automaton-name-too-long"_code};
        longest_name.check(wanted.size());
        return reading_.draft.states.emplace_back(taken_.name(taken_.add_fresh(wanted)));
    }

    [[nodiscard]] std::string state_named_in(const XmlElement& transition, std::string_view end) const {
        const std::string id = without_margins(transition.text_of(end));
        const auto entry = names_by_id_.find(id);
        if (entry == names_by_id_.end()) throw Refusal::invalid("jflap-unknown-state"_code, {id});
        return entry->second;
    }

    AutomatonReading reading_;
    automata::States taken_;
    std::map<std::string, std::string> names_by_id_;
};

} // namespace

AutomatonReading read_jflap_automaton(std::string_view text) {
    return JflapAutomatonReader().read(JflapFile(text));
}

} // namespace derivo::notation
