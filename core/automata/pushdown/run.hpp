// Runs of any pushdown automaton. Trying its moves need never end, since λ moves can grow the stack for ever.
#pragma once

#include <optional>

#include "automata/pushdown/pda.hpp"
#include "grammar/budget.hpp"

namespace derivo::automata {

/// Decides the word by parsing it with the automaton's grammar: a leftmost derivation is a run.
/// Absent if the word is rejected. Precondition: the word is over the automaton's alphabet.
[[nodiscard]] std::optional<Run> accepting_run(const Pda& pda, const Word& word, Budget& budget);

struct Attempt {
    Run run;
    /// Whether every run was tried, so that none reads more.
    bool is_furthest = true;
};

/// To show how a word is rejected: the run that reads most of it, among those a short search finds.
[[nodiscard]] Attempt best_attempt(const Pda& pda, const Word& word, Budget& budget);

} // namespace derivo::automata
