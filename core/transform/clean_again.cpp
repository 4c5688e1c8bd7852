#include "transform/clean_again.hpp"

#include "analysis/generating.hpp"
#include "analysis/reachable.hpp"
#include "transform/marking_steps.hpp"

namespace derivo {
namespace {

void remove_newly_unreachable(Builder& builder) {
    const ContextFreeGrammar grammar = builder.grammar();
    Step stranded = removal_of_unmarked(grammar, reachable_variables(grammar), "now-unreachable"_code);
    if (!stranded.removed.empty()) builder.apply(std::move(stranded));
}

} // namespace

void clean_again(Builder& builder) {
    builder.begin("clean-again"_code);
    const ContextFreeGrammar before = builder.grammar();
    const Marking generating = generating_variables(before);
    if (!generating.contains(before.start())) {
        builder.apply(
            {.code = "nothing-but-empty-word"_code, .symbols = {before.start()}, .removed = before.rules()});
        return;
    }
    Step barren = removal_of_unmarked(before, generating, "now-non-generating"_code);
    if (!barren.removed.empty()) builder.apply(std::move(barren));

    remove_newly_unreachable(builder);
    builder.if_idle("still-clean"_code);
}

void drop_stranded(Builder& builder) {
    builder.begin("stranded"_code);
    remove_newly_unreachable(builder);
}

} // namespace derivo
