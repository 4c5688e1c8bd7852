// Each line is a transition or a declaration such as `final: q2`. What is not declared is guessed, and noted.
#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "notation/automata/read_automaton.hpp"
#include "notation/automata/stack_strings.hpp"
#include "notation/automata/transition_line.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

using automata::Acceptance;

class AutomatonLinesReader {
public:
    AutomatonReading read(std::string_view text) && {
        const std::vector<std::vector<Glyph>> lines = glyph_lines(text);
        for (const std::vector<Glyph>& line : lines) add_line(line);
        if (transitions_.empty() && draft_.start.empty()) throw Refusal::invalid("automaton-blank"_code);
        draft_.has_stack = transitions_.empty() ? !draft_.bottom.empty() : transitions_[0].has_stack;
        add_moves();
        fill_in();
        return std::move(reading_);
    }

private:
    void add_line(Glyphs line) {
        const auto sign = std::find_if(line.begin(), line.end(), [](const Glyph& glyph) {
            return glyph.is("(") || glyph.is(":") || glyph.is("=");
        });
        if (sign == line.end()) throw line[0].fault("automaton-expected-transition"_code);
        const auto place = static_cast<std::size_t>(sign - line.begin());
        if (!sign->is("(")) return declare(line[0], text_of(line.first(place)), line.subspan(place + 1));
        transitions_.push_back(transition_in(line));
        if (transitions_.back().has_stack != transitions_[0].has_stack)
            throw line[0].fault("automaton-mixed-kinds"_code);
    }

    void declare(Glyph at, const std::string& label, Glyphs value) {
        at.text = label;
        const auto among = [](const std::string& text, std::initializer_list<std::string_view> words) {
            return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
                return spellings::has_in_any_case({word}, text);
            });
        };
        const AutomatonDraft::Names names = names_in(value);
        const auto extend = [&](AutomatonDraft::Names& list) {
            list.insert(list.end(), names.begin(), names.end());
        };
        const auto set = [&](std::string& only) {
            if (names.size() != 1 || !only.empty()) throw at.fault("automaton-expected-one"_code);
            only = names[0];
        };

        if (among(label, {"start", "initial", "inicial", "inicio", "q0", "s"})) return set(draft_.start);
        if (among(label, {"final", "finals", "finales", "accepting", "f"})) return extend(draft_.finals);
        if (among(label, {"stack", "bottom", "pila", "fondo", "z", "z0"})) return set(draft_.bottom);
        if (among(label, {"states", "estados", "q"})) return extend(draft_.states);
        if (among(label, {"input", "alphabet", "entrada", "alfabeto", "Σ", "∑", "sigma"}))
            return extend(draft_.terminals);
        if (among(label, {"Γ", "gamma"})) return extend(draft_.stack_symbols);
        if (!among(label, {"accept", "acceptance", "acepta", "aceptación"}))
            throw at.fault("automaton-unknown-label"_code);

        if (among(text_of(value), {"emptystack", "empty-stack", "pilavacía", "pilavacia", "vaciadodepila"})) {
            acceptance_ = Acceptance::empty_stack;
        } else if (among(text_of(value), {"finalstate", "final-state", "estadofinal"})) {
            acceptance_ = Acceptance::final_state;
        } else {
            throw at.fault("automaton-unknown-acceptance"_code);
        }
    }

    /// Whatever is declared, read, or popped by itself is known as a symbol.
    void add_moves() {
        StackSplitter splitter;
        for (const std::string& symbol : draft_.stack_symbols) splitter.know(symbol);
        splitter.know(draft_.bottom);
        for (const TransitionLine& transition : transitions_) {
            splitter.know(transition.read);
            const AutomatonDraft::Names popped = StackSplitter().split(transition.pop);
            if (popped.size() == 1) splitter.know(popped[0]);
        }
        for (const TransitionLine& transition : transitions_) {
            constexpr Limit most_popped{1'100'000, "automaton-too-many-symbols"_code};
            const AutomatonDraft::Names pop = splitter.split(transition.pop);
            most_popped.check(popped_ += std::uint64_t{pop.size()} * transition.targets.size());
            for (const auto& [to, push] : transition.targets) {
                draft_.moves.push_back({transition.from, transition.read, pop, to, splitter.split(push)});
                automata::most_moves.check(draft_.moves.size());
            }
        }
    }

    void fill_in() {
        if (draft_.start.empty()) reading_.note("assumed-start"_code, draft_.start = transitions_[0].from);
        if (draft_.has_stack && draft_.bottom.empty())
            reading_.note("assumed-bottom"_code, draft_.bottom = likely_bottom());
        const bool by_stack = draft_.has_stack && draft_.finals.empty();
        draft_.acceptance =
            acceptance_.value_or(by_stack ? Acceptance::empty_stack : Acceptance::final_state);
        if (draft_.finals.empty() && (!draft_.has_stack || draft_.acceptance == Acceptance::final_state)) {
            reading_.note("no-final-state"_code);
        }

        automata::States entered;
        entered.add(draft_.start);
        for (const AutomatonDraft::Move& move : draft_.moves) entered.add(move.to);
        for (const std::string& state : draft_.finals) {
            if (!entered.find(state)) reading_.note("final-never-entered"_code, state);
        }
    }

    /// Z or Z0 if the start pops it, or else the first thing that the start pops.
    [[nodiscard]] std::string likely_bottom() const {
        std::string first;
        for (const AutomatonDraft::Move& move : draft_.moves) {
            if (move.from != draft_.start) continue;
            if (move.pop.empty()) return "Z";
            if (move.pop[0] == "Z" || move.pop[0] == "Z0") return move.pop[0];
            if (first.empty()) first = move.pop[0];
        }
        return first.empty() ? "Z" : first;
    }

    AutomatonReading reading_;
    AutomatonDraft& draft_ = reading_.draft;
    std::vector<TransitionLine> transitions_;
    std::optional<Acceptance> acceptance_;
    std::uint64_t popped_ = 0;
};

} // namespace

AutomatonReading read_automaton_lines(std::string_view text) {
    return AutomatonLinesReader().read(text);
}

} // namespace derivo::notation
