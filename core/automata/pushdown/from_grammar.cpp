#include "automata/pushdown/from_grammar.hpp"

#include <algorithm>
#include <utility>

namespace derivo::automata {
namespace {

void require_greibach_rules(const ContextFreeGrammar& grammar) {
    for (const auto& [head, body] : grammar.rules()) {
        bool fits = !body.empty() || head == grammar.start();
        for (std::size_t i = 0; i < body.size(); ++i) fits = fits && body[i].is_terminal() == (i == 0);
        if (!fits) throw Refusal::invalid("needs-greibach-form"_code, {grammar.vocabulary().name(head)});
    }
}

} // namespace

GrammarPda::GrammarPda(const ContextFreeGrammar& grammar, Construction construction, Acceptance acceptance)
    : grammar_(grammar), construction_(construction) {
    if (construction == Construction::greibach) require_greibach_rules(grammar);
    pda_.alphabet = joint_alphabet(grammar.vocabulary());
    pda_.acceptance = acceptance;
    for (const Variable variable : grammar.variables()) {
        pda_.stack_alphabet.add_variable(grammar.vocabulary().name(variable));
    }
    pda_.start = pda_.states.add("q0");
    if (construction == Construction::bottom_up) {
        build_bottom_up();
    } else {
        build_top_down();
    }
}

/// By empty stack, one state is enough. By final state, a marker under the start shows when the work is done.
void GrammarPda::build_top_down() {
    const bool marked = pda_.acceptance == Acceptance::final_state;
    const State work = marked ? pda_.states.add("q1") : pda_.start;
    const StackSymbol bottom = pda_.bottom = marked ? pda_.add_fresh_symbol("Z") : grammar_.start();
    if (marked) {
        first_move_ = add({pda_.start, {}, {bottom}, work, {grammar_.start(), bottom}}, {"push-start"_code});
    }

    for (RuleIndex rule = 0; rule < grammar_.rules().size(); ++rule) {
        const auto& [head, body] = grammar_.rules()[rule];
        const bool reads = construction_ == Construction::greibach && !body.empty();
        move_of_rule_.push_back(
            reads ? add({work, body[0].terminal(), {head}, work, stacked({body.begin() + 1, body.end()})},
                        {"read-and-expand"_code, rule})
                  : add({work, {}, {head}, work, stacked(body)}, {"expand"_code, rule}));
    }
    if (construction_ == Construction::top_down) {
        for (const Terminal terminal : grammar_.terminals()) {
            move_of_terminal_.push_back(add({work, terminal, stacked({terminal}), work, {}}, {"match"_code}));
        }
    }

    if (marked) {
        const State end = pda_.states.add("q2");
        pda_.states.set_final(end);
        last_move_ = add({work, {}, {bottom}, end, {bottom}}, {"accept-at-bottom"_code});
    }
}

void GrammarPda::build_bottom_up() {
    const State work = pda_.start;
    pda_.bottom = pda_.add_fresh_symbol("Z");
    for (const Terminal terminal : grammar_.terminals()) {
        move_of_terminal_.push_back(add({work, terminal, {}, work, stacked({terminal})}, {"shift"_code}));
    }
    for (RuleIndex rule = 0; rule < grammar_.rules().size(); ++rule) {
        const auto& [head, body] = grammar_.rules()[rule];
        move_of_rule_.push_back(
            add({work, {}, stacked({body.rbegin(), body.rend()}), work, {head}}, {"reduce"_code, rule}));
    }
    const State end = pda_.states.add("q1");
    pda_.states.set_final(end, pda_.acceptance == Acceptance::final_state);
    last_move_ = add({work, {}, {grammar_.start(), pda_.bottom}, end, {}}, {"accept-start"_code});
}

MoveIndex GrammarPda::add(Pda::Move move, Purpose purpose) {
    pda_.add_move(std::move(move));
    purposes_.push_back(purpose);
    return static_cast<MoveIndex>(purposes_.size() - 1);
}

StackString GrammarPda::stacked(const Form& form) {
    StackString symbols;
    for (const Symbol symbol : form) {
        symbols.push_back(pda_.stack_alphabet.add_variable(grammar_.vocabulary().name(symbol)));
    }
    return symbols;
}

/// Top-down, a node's move is made before its children's; bottom-up, after them.
Run GrammarPda::run_of(const ParseTree& tree) const {
    const std::vector<TreeNode> nodes = nodes_of(tree, grammar_);
    Run run;
    const auto visit = [&](const TreeNode& node) {
        if (node.rule) {
            run.push_back(move_of_rule_[*node.rule]);
        } else if (construction_ != Construction::greibach) {
            run.push_back(move_of_terminal_[node.symbol.terminal().index]);
        }
    };

    if (first_move_) run.push_back(*first_move_);
    if (construction_ == Construction::bottom_up) {
        std::vector<std::uint32_t> open;
        for (std::uint32_t place = 0; place < nodes.size(); ++place) {
            for (; !open.empty() && open.back() != nodes[place].parent; open.pop_back())
                visit(nodes[open.back()]);
            open.push_back(place);
        }
        for (; !open.empty(); open.pop_back()) visit(nodes[open.back()]);
    } else {
        std::for_each(nodes.begin(), nodes.end(), visit);
    }
    if (last_move_) run.push_back(*last_move_);
    return run;
}

} // namespace derivo::automata
