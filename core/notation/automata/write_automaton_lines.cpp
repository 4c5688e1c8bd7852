#include <algorithm>
#include <set>
#include <string>

#include "notation/automata/write_automaton.hpp"
#include "notation/characters.hpp"
#include "notation/decode.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

using NameList = AutomatonDraft::Names;

bool is_bare_name(const std::string& name) {
    if (spellings::has(spellings::empty_signs, name) ||
        spellings::has_in_any_case(spellings::empty_words, name))
        return false;
    if (name.size() == 1 && std::string_view("+-*/#$%&!?.<>@^~[]").find(name[0]) != std::string_view::npos)
        return true;
    const std::u32string characters = code_points(name);
    return name != "Ø" && name[0] != '\'' &&
           std::all_of(characters.begin(), characters.end(),
                       [](char32_t c) { return is_letter(c) || is_digit(c) || c == U'\''; });
}

std::string name_as_typed(const std::string& name) {
    if (is_bare_name(name)) return name;
    std::string quoted = "\"";
    for (const char32_t c : code_points(name)) {
        const std::size_t escape =
            c == U'\'' ? std::u32string_view::npos : spellings::escaped_characters.find(c);
        quoted += escape == std::u32string_view::npos ? encoded(c)
                                                      : "\\" + encoded(spellings::escape_letters[escape]);
    }
    return quoted + "\"";
}

std::string names_as_typed(const NameList& names, const std::string& gap) {
    std::string text;
    for (const std::string& name : names) text += (text.empty() ? "" : gap) + name_as_typed(name);
    return text;
}

bool has_long_name(const NameList& names) {
    return std::any_of(names.begin(), names.end(),
                       [](const std::string& name) { return code_points(name).size() > 1; });
}

} // namespace

std::string write_automaton_lines(const AutomatonDraft& draft, const AutomatonStyle& style) {
    std::set<std::string> states(draft.finals.begin(), draft.finals.end());
    states.insert(draft.start);
    std::set<std::string> terminals{""};
    for (const AutomatonDraft::Move& move : draft.moves) {
        states.insert({move.from, move.to});
        terminals.insert(move.read);
    }
    const bool spaced = has_long_name(draft.stack_symbols) || has_long_name(draft.terminals);

    std::string text;
    const auto declare = [&](const char* english, const char* spanish, const NameList& names) {
        text += (style.spanish ? spanish : english) + (": " + names_as_typed(names, ", ")) + "\n";
    };
    if (states.size() < draft.states.size()) declare("states", "estados", draft.states);
    if (terminals.size() <= draft.terminals.size()) declare("input", "entrada", draft.terminals);
    declare("start", "inicial", {draft.start});
    if (!draft.finals.empty()) declare("final", "finales", draft.finals);
    if (draft.has_stack) {
        // Without the declaration, A0 could be taken for one symbol, or Expr for four.
        const bool has_digit = std::any_of(draft.stack_symbols.begin(), draft.stack_symbols.end(),
                                           [](const std::string& name) { return is_digit(name[0]); });
        if (spaced || has_digit) declare("Γ", "Γ", draft.stack_symbols);
        declare("stack", "pila", {draft.bottom});
        const bool by_stack = draft.acceptance == automata::Acceptance::empty_stack;
        text += style.spanish ? (by_stack ? "acepta: pila vacía\n" : "acepta: estado final\n")
                              : (by_stack ? "accept: empty stack\n" : "accept: final state\n");
    }

    const auto stacked = [&](const NameList& names) {
        if (names.empty()) return std::string(style.empty);
        const std::string glued = names_as_typed(names, "");
        const bool misread = spellings::has_in_any_case(spellings::empty_words, glued) ||
                             (is_capital(glued[0]) && glued.size() > 1 && is_digit(glued[1]));
        return spaced || misread ? names_as_typed(names, " ") : glued;
    };
    for (const AutomatonDraft::Move& move : draft.moves) {
        text += "δ(" + name_as_typed(move.from) + ", ";
        text += move.read.empty() ? std::string(style.empty) : name_as_typed(move.read);
        text += draft.has_stack ? ", " + stacked(move.pop) + ") = (" + name_as_typed(move.to) + ", " +
                                      stacked(move.push) + ")\n"
                                : ") = " + name_as_typed(move.to) + "\n";
    }
    return text;
}

} // namespace derivo::notation
