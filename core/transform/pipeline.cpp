#include "transform/pipeline.hpp"

#include "transform/clean_again.hpp"
#include "transform/early_split.hpp"
#include "transform/empty_rules.hpp"
#include "transform/fresh_start.hpp"
#include "transform/long_rules.hpp"
#include "transform/non_generating.hpp"
#include "transform/self_rules.hpp"
#include "transform/terminals.hpp"
#include "transform/unit_rules.hpp"
#include "transform/unreachable.hpp"

namespace derivo {
namespace {

Pipeline followed_by(Pipeline first, const Pipeline& then) {
    first.insert(first.end(), then.begin(), then.end());
    return first;
}

Pipeline well_formed_with(Stage early_split) {
    return followed_by(clean_pipeline(), {fresh_start_if_wanted, early_split, remove_empty_rules,
                                          remove_unit_rules_for_normal_form, clean_again});
}

} // namespace

bool run_stages(const Pipeline& pipeline, Builder& builder) {
    for (const Stage stage : pipeline) {
        stage(builder);
        if (!builder.steps().empty() && builder.steps().back().code == empty_language) return false;
    }
    return true;
}

Transformed run_pipeline(const Pipeline& pipeline, const ContextFreeGrammar& grammar,
                         const TransformOptions& options, Budget& budget) {
    Builder builder(grammar, options, budget);
    run_stages(pipeline, builder);
    return std::move(builder).finish();
}

Pipeline empty_rules_pipeline() {
    return {fresh_start_if_wanted, split_if_exploding, remove_empty_rules};
}

Pipeline clean_pipeline() {
    return {remove_self_rules, remove_non_generating, remove_unreachable};
}

Pipeline well_formed_pipeline() {
    return well_formed_with(split_if_exploding);
}

Pipeline chomsky_pipeline() {
    return followed_by(well_formed_with(split_all_if_exploding), {isolate_terminals, split_long_rules});
}

} // namespace derivo
