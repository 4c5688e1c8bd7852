#include "transform/unreachable.hpp"

#include "analysis/reachable.hpp"
#include "transform/marking_steps.hpp"

namespace derivo {

void remove_unreachable(Builder& builder) {
    builder.begin("unreachable"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const Marking reachable = reachable_variables(grammar);
    record_rounds(builder, grammar, reachable, "reachable-first-round"_code, "reachable-round"_code);

    Step removal = removal_of_unmarked(grammar, reachable, "unreachable-removed"_code);
    if (removal.removed.empty()) removal.code = "all-reachable"_code;
    builder.apply(std::move(removal));
}

} // namespace derivo
