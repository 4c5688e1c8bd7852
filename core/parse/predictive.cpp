#include "parse/predictive.hpp"

#include "parse/ll/ll_table.hpp"
#include "parse/lr/lr_automaton.hpp"

namespace derivo {
namespace {

bool has_no_conflict(const TableGrammar& tables, LrMethod method, Budget& budget) {
    return first_conflict(tables, method, budget) == LrConflictKind::none;
}

/// Merging states adds only conflicts between reductions, so only those call for the larger automaton.
bool is_lr1(const TableGrammar& tables, LrConflictKind in_lalr, Budget& budget) {
    if (in_lalr == LrConflictKind::reduce_reduce) return has_no_conflict(tables, LrMethod::lr1, budget);
    return in_lalr == LrConflictKind::none;
}

} // namespace

Determinism determinism(const ContextFreeGrammar& grammar, Budget& budget) {
    try {
        const TableGrammar tables = table_grammar(grammar, budget);
        if (LlTable(tables, budget).conflict_count() == 0) return Determinism::ll1;
        const bool lr1 = is_lr1(tables, first_conflict(tables, LrMethod::lalr1, budget), budget);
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
        classes.lr0 = has_no_conflict(tables, LrMethod::lr0, budget);
        classes.slr1 = *classes.lr0 || has_no_conflict(tables, LrMethod::slr1, budget);
        const LrConflictKind in_lalr =
            *classes.slr1 ? LrConflictKind::none : first_conflict(tables, LrMethod::lalr1, budget);
        classes.lalr1 = in_lalr == LrConflictKind::none;
        classes.lr1 = *classes.ll1 || is_lr1(tables, in_lalr, budget);
    } catch (const Refusal&) {
        return classes;
    }
    return classes;
}

} // namespace derivo
