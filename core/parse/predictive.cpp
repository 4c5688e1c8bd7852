#include "parse/predictive.hpp"

#include "parse/ll/ll_table.hpp"
#include "parse/lr/lr_automaton.hpp"

namespace derivo {

Determinism determinism(const ContextFreeGrammar& grammar, Budget& budget) {
    try {
        const TableGrammar tables = table_grammar(grammar, budget);
        if (LlTable(tables, budget).conflict_count() == 0) return Determinism::ll1;
        const bool lr1 = is_lr(tables, LrMethod::lalr1, budget) || is_lr(tables, LrMethod::lr1, budget);
        return lr1 ? Determinism::lr1 : Determinism::neither;
    } catch (const Refusal&) {
        return Determinism::unknown;
    }
}

GrammarClasses grammar_classes(const ContextFreeGrammar& grammar, Budget& budget) {
    GrammarClasses classes;
    try {
        const TableGrammar tables = table_grammar(grammar, budget);
        classes.ll1 = LlTable(tables, budget).conflict_count() == 0;
        // LR(0) ⊂ SLR(1) ⊂ LALR(1) ⊂ LR(1), and LL(1) ⊂ LR(1).
        if (*classes.ll1) classes.lr1 = true;
        classes.lr0 = is_lr(tables, LrMethod::lr0, budget);
        classes.slr1 = *classes.lr0 || is_lr(tables, LrMethod::slr1, budget);
        classes.lalr1 = *classes.slr1 || is_lr(tables, LrMethod::lalr1, budget);
        classes.lr1 = *classes.ll1 || *classes.lalr1 || is_lr(tables, LrMethod::lr1, budget);
    } catch (const Refusal&) {
        return classes;
    }
    return classes;
}

} // namespace derivo
