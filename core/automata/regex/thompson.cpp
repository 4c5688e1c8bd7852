// Each subexpression becomes a fragment with one entry and one exit. No move of a fragment enters its entry
// or leaves its exit, so fragments can be joined by λ moves without letting other words through.
#include <string>
#include <vector>

#include "automata/regex/regex.hpp"

namespace derivo::automata {
namespace {

class Thompson {
public:
    explicit Thompson(const Regex& regex) : nfa_{.alphabet = regex.alphabet} {
        for (const Regex::Node& node : regex.postfix) stack_.push_back(fragment_of(node));
        nfa_.start = stack_.back().entry;
        nfa_.states.set_final(stack_.back().exit);
    }

    [[nodiscard]] const Nfa& nfa() const { return nfa_; }

private:
    using Kind = Regex::Kind;

    /// The topmost fragment has all the states and moves from its first ones on, so it is easy to copy.
    struct Fragment {
        State first_state;
        std::size_t first_move;
        State entry;
        State exit;
    };

    Fragment fragment_of(const Regex::Node& node) {
        if (node.kind <= Kind::empty_set) return operand(node);
        const Fragment last = pop();
        if (node.kind == Kind::power) return power(last, node.value);
        if (node.kind == Kind::concatenation) return joined(pop(), last);

        const Fragment whole = wrapped(node.kind == Kind::alternation ? pop() : last);
        if (node.kind == Kind::alternation) {
            link(whole.entry, last.entry);
            link(last.exit, whole.exit);
        }
        if (node.kind == Kind::star || node.kind == Kind::plus) link(last.exit, last.entry);
        if (node.kind == Kind::star || node.kind == Kind::optional) link(whole.entry, whole.exit);
        return whole;
    }

    Fragment operand(const Regex::Node& node) {
        const State entry = new_state();
        const Fragment fragment{entry, nfa_.moves.size(), entry, new_state()};
        if (node.kind == Kind::empty_word) link(entry, fragment.exit);
        if (node.kind == Kind::terminal) nfa_.add_move(entry, Terminal{node.value}, fragment.exit);
        if (node.kind == Kind::any_terminal) {
            for (const Terminal any : nfa_.alphabet.terminals()) nfa_.add_move(entry, any, fragment.exit);
        }
        return fragment;
    }

    Fragment power(const Fragment& base, std::uint32_t exponent) {
        if (exponent == 0) {
            const Fragment empty = operand({Kind::empty_word});
            return {base.first_state, base.first_move, empty.entry, empty.exit};
        }
        const State state_count = nfa_.states.size() - base.first_state;
        const std::size_t moves_end = nfa_.moves.size();
        Fragment whole = base;
        for (std::uint32_t copy = 1; copy < exponent; ++copy) {
            const State shift = copy * state_count;
            for (State i = 0; i < state_count; ++i) new_state();
            for (std::size_t i = base.first_move; i < moves_end; ++i) {
                const Nfa::Move move = nfa_.moves[i];
                nfa_.add_move(move.from + shift, move.read, move.to + shift);
            }
            whole = joined(whole, {0, 0, base.entry + shift, base.exit + shift});
        }
        return whole;
    }

    Fragment joined(const Fragment& left, const Fragment& right) {
        link(left.exit, right.entry);
        return {left.first_state, left.first_move, left.entry, right.exit};
    }

    Fragment wrapped(const Fragment& inner) {
        const State entry = new_state();
        const State exit = new_state();
        link(entry, inner.entry);
        link(inner.exit, exit);
        return {inner.first_state, inner.first_move, entry, exit};
    }

    Fragment pop() {
        const Fragment top = stack_.back();
        stack_.pop_back();
        return top;
    }

    State new_state() { return nfa_.states.add("q" + std::to_string(nfa_.states.size())); }
    void link(State from, State to) { nfa_.add_move(from, std::nullopt, to); }

    Nfa nfa_;
    std::vector<Fragment> stack_;
};

} // namespace

Nfa nfa_of(const Regex& regex) {
    return Thompson(regex).nfa();
}

} // namespace derivo::automata
