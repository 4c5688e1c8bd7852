#include "calls/calls.hpp"
#include "json/grammar_json.hpp"
#include "json/transform_json.hpp"
#include "transform/fresh_start.hpp"
#include "transform/non_generating.hpp"
#include "transform/pipeline.hpp"
#include "transform/self_rules.hpp"
#include "transform/unit_rules.hpp"
#include "transform/unreachable.hpp"

namespace derivo {
namespace {

Pipeline pipeline_from(const Field& name) {
    return name.choice<Pipeline>({
        {"remove-self-rules", {remove_self_rules}},
        {"remove-unreachable", {remove_unreachable}},
        {"remove-non-generating", {remove_non_generating}},
        {"remove-empty-rules", empty_rules_pipeline()},
        {"remove-unit-rules", {remove_unit_rules}},
        {"clean", clean_pipeline()},
        {"well-formed", well_formed_pipeline()},
        {"fresh-start", {fresh_start}},
        {"fresh-start-by-copy", {fresh_start_by_copy}},
        {"chomsky", chomsky_pipeline()},
    });
}

Json answer_transform(const Field& request, Budget& budget) {
    const Pipeline pipeline = pipeline_from(request["name"]);
    const TransformOptions options = transform_options_from(request["options"]);
    return transformed_json(
        run_pipeline(pipeline, context_free_grammar_from(request["grammar"]), options, budget));
}

} // namespace

Calls transform_calls() {
    return {{"transform", answer_transform}};
}

} // namespace derivo
