// Three pushdown automata for a context-free grammar. Each follows a derivation on its stack, so a derivation
// tree gives an accepting run, with no search that left recursion or λ rules could trap. All linear.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "automata/pushdown/pda.hpp"
#include "parse/parse_tree.hpp"

namespace derivo::automata {

enum class Construction : std::uint8_t {
    /// Expands the variable on top, or matches the terminal on top: a leftmost derivation.
    top_down,
    /// Shifts a terminal, or reduces a body on top to its head: a rightmost derivation, backwards.
    bottom_up,
    /// As top_down, but a rule A → aα reads its a as it expands.
    greibach,
};

/// What a move is for.
struct Purpose {
    Code code;
    std::optional<RuleIndex> rule;
};

class GrammarPda {
public:
    /// The grammar must outlive it. For `greibach`, refuses a grammar that is not in that form.
    GrammarPda(const ContextFreeGrammar& grammar, Construction construction, Acceptance acceptance);

    /// Its terminals are the grammar's, with the same numbers.
    [[nodiscard]] const Pda& pda() const { return pda_; }
    /// One for each move.
    [[nodiscard]] const std::vector<Purpose>& purposes() const { return purposes_; }

    [[nodiscard]] Run run_of(const ParseTree& tree) const;

private:
    void build_top_down();
    void build_bottom_up();
    MoveIndex add(Pda::Move move, Purpose purpose);
    [[nodiscard]] StackString stacked(const Form& form);

    const ContextFreeGrammar& grammar_;
    Construction construction_;
    Pda pda_;
    std::vector<Purpose> purposes_;
    std::optional<MoveIndex> first_move_;
    std::optional<MoveIndex> last_move_;
    std::vector<MoveIndex> move_of_rule_;
    std::vector<MoveIndex> move_of_terminal_;
};

} // namespace derivo::automata
