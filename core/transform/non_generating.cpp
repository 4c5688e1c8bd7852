#include "transform/non_generating.hpp"

#include "analysis/generating.hpp"
#include "transform/marking_steps.hpp"

namespace derivo {

void remove_non_generating(Builder& builder) {
    builder.begin("non-generating"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const Marking generating = generating_variables(grammar);
    record_rounds(builder, grammar, generating, "generating-first-round"_code, "generating-round"_code);

    if (!generating.contains(grammar.start())) {
        builder.apply({.code = empty_language, .symbols = {grammar.start()}, .removed = grammar.rules()});
        return;
    }
    Step removal = removal_of_unmarked(grammar, generating, "non-generating-removed"_code);
    if (removal.removed.empty()) removal.code = "all-generating"_code;
    builder.apply(std::move(removal));
}

} // namespace derivo
