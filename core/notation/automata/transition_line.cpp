#include "notation/automata/transition_line.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace derivo::notation {
namespace {

/// The size of the glyphs if there is none.
std::size_t place_of_sign(Glyphs glyphs, std::string_view sign, std::size_t from = 0) {
    while (from < glyphs.size() && !glyphs[from].is(sign)) ++from;
    return std::min(from, glyphs.size());
}

/// How many glyphs the = or arrow takes, if they begin with one.
std::size_t equals_sign_size(Glyphs glyphs) {
    if (glyphs.size() > 1 && (glyphs[0].is("-") || glyphs[0].is("=")) && glyphs[1].is(">")) return 2;
    for (const std::string_view sign : std::array{"=", "→", "∋", "⊢"}) {
        if (!glyphs.empty() && glyphs[0].is(sign)) return 1;
    }
    return 0;
}

std::string one_state_in(Glyphs field, const Glyph& before) {
    const std::vector<std::string> names = names_in(field);
    const bool has_bracket =
        place_of_sign(field, "(") < field.size() || place_of_sign(field, ")") < field.size();
    if (names.size() != 1 || has_bracket)
        throw(field.empty() ? before : field[0]).fault("automaton-expected-state"_code);
    return names[0];
}

std::string one_terminal_in(Glyphs field) {
    if (spell_empty_word(field)) return {};
    if (field.size() == 1) return field[0].text;
    const std::vector<std::string> names = names_in(field);
    if (names.size() != 1) throw field[0].fault("automaton-expected-terminal"_code);
    return names[0];
}

std::vector<TransitionLine::Target> pairs_in(Glyphs rest) {
    std::vector<TransitionLine::Target> pairs;
    while (!rest.empty()) {
        const std::size_t comma = place_of_sign(rest, ",");
        if (!rest[0].is("(") || comma == rest.size()) throw rest[0].fault("automaton-expected-pair"_code);
        const auto next_pair_after = [&](std::size_t end) {
            const bool parted = end + 2 < rest.size() && (rest[end + 1].is(",") || rest[end + 1].is("|"));
            return parted && rest[end + 2].is("(");
        };
        std::size_t end = place_of_sign(rest, ")", comma);
        while (end + 1 < rest.size() && !next_pair_after(end)) end = place_of_sign(rest, ")", end + 1);
        if (end == rest.size()) throw rest[0].fault("automaton-unclosed"_code);

        const Glyphs push = rest.subspan(comma + 1, end - comma - 1);
        const std::size_t stray = place_of_sign(push, ",");
        if (push.size() > 1 && stray < push.size()) throw push[stray].fault("automaton-stray-comma"_code);
        pairs.push_back({one_state_in(rest.subspan(1, comma - 1), rest[0]), push});
        rest = rest.subspan(std::min(end + 2, rest.size()));
    }
    return pairs;
}

} // namespace

TransitionLine transition_in(Glyphs line) {
    if (line.back().is(";") || line.back().is(",")) line = line.first(line.size() - 1);
    const std::size_t open = place_of_sign(line, "(");
    std::size_t close = place_of_sign(line, ")", open);
    while (close < line.size() && equals_sign_size(line.subspan(close + 1)) == 0)
        close = place_of_sign(line, ")", close + 1);
    if (close == line.size()) throw line[0].fault("automaton-expected-transition"_code);

    const Glyphs left = line.subspan(open + 1, close - open - 1);
    const std::size_t first = place_of_sign(left, ",");
    if (first == left.size()) throw line[0].fault("automaton-expected-transition"_code);
    // The symbol read is never left out, so it may itself be a comma.
    const std::size_t second = place_of_sign(left, ",", first + 2);
    TransitionLine transition{.has_stack = second < left.size(),
                              .from = one_state_in(left.first(first), line[open])};
    transition.read = one_terminal_in(left.subspan(first + 1, second - first - 1));

    const Glyphs right = line.subspan(close + 1 + equals_sign_size(line.subspan(close + 1)));
    if (right.empty()) throw line.back().fault("automaton-expected-target"_code);
    if (transition.has_stack) {
        transition.pop = left.subspan(second + 1);
        const std::size_t stray = place_of_sign(transition.pop, ",");
        if (transition.pop.size() > 1 && stray < transition.pop.size()) {
            throw transition.pop[stray].fault("automaton-stray-comma"_code);
        }
        transition.targets = pairs_in(inside_set(right));
        return transition;
    }
    for (const Glyph& glyph : right) {
        if (glyph.is("(") || glyph.is(")") || glyph.is("|") || glyph.is("="))
            throw glyph.fault("automaton-expected-state"_code);
    }
    for (const std::string& state : names_in(right)) transition.targets.push_back({state, {}});
    return transition;
}

} // namespace derivo::notation
