// A deterministic finite automaton as a full table, and what is easy to do with one.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "automata/finite/nfa.hpp"
#include "grammar/budget.hpp"

namespace derivo::automata {

/// Complete: every state has one move on each terminal.
class Dfa {
public:
    static constexpr State start = 0;
    static constexpr Limit most_cells{4'000'000, "automaton-too-many-moves"_code};

    /// Precondition: the alphabet has only terminals.
    explicit Dfa(Vocabulary alphabet);

    /// Its moves lead to the start until they are set.
    State add_state(bool is_final);
    void set_next(State from, Terminal read, State to) { next_[cell(from, read)] = to; }
    void set_final(State state, bool is_final) { final_[state] = is_final; }

    [[nodiscard]] const Vocabulary& alphabet() const { return alphabet_; }
    [[nodiscard]] const std::vector<Terminal>& terminals() const { return alphabet_.terminals(); }
    [[nodiscard]] State size() const { return static_cast<State>(final_.size()); }
    [[nodiscard]] State next(State from, Terminal read) const { return next_[cell(from, read)]; }
    [[nodiscard]] bool is_final(State state) const { return final_[state]; }
    [[nodiscard]] bool accepts(const Word& word) const;

private:
    [[nodiscard]] std::size_t cell(State from, Terminal read) const {
        return from * terminals().size() + read.index;
    }

    Vocabulary alphabet_;
    std::vector<State> next_;
    std::vector<bool> final_;
};

/// Accepts the words over the alphabet that the given automaton rejects.
[[nodiscard]] Dfa complement(Dfa dfa);

/// Which states lead to a final one. The others are traps. Linear.
[[nodiscard]] std::vector<bool> live_states(const Dfa& dfa);

/// The first accepted word by length and then by the alphabet's order; absent if there is none. Linear.
[[nodiscard]] std::optional<Word> shortest_word(const Dfa& dfa);

/// The same states and moves. States are named by the stem and their number.
[[nodiscard]] Nfa as_nfa(const Dfa& dfa, const std::string& stem = "q");

} // namespace derivo::automata
