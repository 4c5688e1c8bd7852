#include <cmath>
#include <map>
#include <set>
#include <string>

#include "notation/automata/write_automaton.hpp"
#include "notation/characters.hpp"
#include "notation/decode.hpp"

namespace derivo::notation {
namespace {

using Renaming = std::map<std::string, std::string>;

std::string automaton_xml_text(const std::string& text) {
    std::string safe;
    for (const char32_t c : code_points(text)) {
        const bool is_markup = c == U'<' || c == U'>' || c == U'&' || c == U'"';
        safe += is_markup                                        ? "&#" + std::to_string(c) + ";"
                : is_unprintable(c) || within(c, 0xFFFE, 0xFFFF) ? "_"
                                                                 : encoded(c);
    }
    return safe;
}

/// Gives each symbol that JFLAP cannot hold a free character: its own first one, if it can.
class SingleCharacters {
public:
    explicit SingleCharacters(const AutomatonDraft& draft) {
        taken_.insert(draft.terminals.begin(), draft.terminals.end());
        taken_.insert(draft.stack_symbols.begin(), draft.stack_symbols.end());
        if (draft.has_stack) taken_.insert("Z");
    }

    static bool fits(const std::string& name) {
        const std::u32string characters = code_points(name);
        return characters.size() == 1 && characters[0] < 0xFFFD && !is_unprintable(characters[0]) &&
               characters[0] != U' ';
    }

    std::string replacement(const std::string& name) {
        constexpr std::u32string_view usual =
            U"ABCDEFGHIJKLMNOPQRSTUVWXYabcdefghijklmnopqrstuvwxyz0123456789";
        constexpr char32_t first_ideograph = 0x4E00;
        constexpr Limit most_renamed{20'000, "automaton-too-many-symbols"_code};
        std::string candidate = encoded(code_points(name)[0]);
        while (!fits(candidate) || !taken_.insert(candidate).second) {
            most_renamed.check(++tried_);
            candidate = encoded(tried_ <= usual.size() ? usual[tried_ - 1] : first_ideograph + tried_);
        }
        return candidate;
    }

private:
    std::set<std::string> taken_;
    char32_t tried_ = 0;
};

/// States go round a circle, the first on the left, so that no arrow passes through a state.
std::string state_elements(const AutomatonDraft& draft) {
    const std::set<std::string> finals(draft.finals.begin(), draft.finals.end());
    const auto count = static_cast<double>(draft.states.size());
    const double radius = 90 + 18 * count;
    std::string text;
    for (std::size_t id = 0; id < draft.states.size(); ++id) {
        const std::string& name = draft.states[id];
        const double angle = 6.2832 * static_cast<double>(id) / count;
        const auto place = [&](double along) {
            return std::to_string(std::lround(120 + radius * (1 - along)));
        };
        text += "\t\t<state id=\"" + std::to_string(id) + "\" name=\"" + automaton_xml_text(name) + "\">";
        text += "<x>" + place(std::cos(angle)) + "</x><y>" + place(std::sin(angle)) + "</y>";
        if (name == draft.start) text += "<initial/>";
        if (finals.contains(name)) text += "<final/>";
        text += "</state>\n";
    }
    return text;
}

} // namespace

JflapAutomaton write_jflap_automaton(const AutomatonDraft& draft) {
    JflapAutomaton written;
    SingleCharacters characters(draft);
    Renaming input;
    Renaming stack;
    const auto rename = [&](Renaming& renaming, const std::string& name, const std::string& to) {
        renaming[name] = to;
        if (name != to) written.renamings.emplace_back(name, to);
    };
    for (const std::string& name : draft.terminals) {
        rename(input, name, SingleCharacters::fits(name) ? name : characters.replacement(name));
    }
    for (const std::string& name : draft.stack_symbols) {
        if (name == draft.bottom) {
            rename(stack, name, "Z");
        } else if (name != "Z" && input.contains(name)) {
            stack[name] = input[name];
        } else {
            rename(stack, name,
                   name != "Z" && SingleCharacters::fits(name) ? name : characters.replacement(name));
        }
    }

    Renaming ids;
    for (std::size_t id = 0; id < draft.states.size(); ++id) ids[draft.states[id]] = std::to_string(id);
    std::string& text = written.text;
    const auto element = [&](const std::string& tag, const AutomatonDraft::Names& names, Renaming& renaming) {
        std::string content;
        for (const std::string& name : names) content += automaton_xml_text(renaming[name]);
        text += content.empty() ? "<" + tag + "/>" : "<" + tag + ">" + content + "</" + tag + ">";
    };
    text = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>";
    text += draft.has_stack ? "pda" : "fa";
    text += "</type>\n\t<automaton>\n" + state_elements(draft);
    for (const AutomatonDraft::Move& move : draft.moves) {
        text += "\t\t<transition>";
        element("from", {move.from}, ids);
        element("to", {move.to}, ids);
        element("read", {move.read}, input);
        if (draft.has_stack) {
            element("pop", move.pop, stack);
            element("push", move.push, stack);
        }
        text += "</transition>\n";
    }
    text += "\t</automaton>\n</structure>\n";
    return written;
}

} // namespace derivo::notation
