#include <algorithm>

#include "calls/calls.hpp"
#include "json/grammar_json.hpp"
#include "json/transform_json.hpp"
#include "transform/fresh_start.hpp"
#include "transform/greibach.hpp"
#include "transform/left_factor.hpp"
#include "transform/left_recursion.hpp"
#include "transform/long_rules.hpp"
#include "transform/non_generating.hpp"
#include "transform/pipeline.hpp"
#include "transform/self_rules.hpp"
#include "transform/substitute.hpp"
#include "transform/terminals.hpp"
#include "transform/unit_rules.hpp"
#include "transform/unreachable.hpp"

namespace derivo {
namespace {

std::optional<SubstitutionSite> occurrence_from(const Field& request, const Vocabulary& vocabulary) {
    const Field options = request["options"];
    if (!options["rule"].present() && !options["position"].present()) return std::nullopt;
    const std::vector<Field> rules = request["grammar"]["rules"].elements();
    const std::uint64_t index = options["rule"].natural();
    if (index >= rules.size()) throw Refusal::invalid("no-such-rule"_code, {std::to_string(index)});

    const Field& rule = rules[static_cast<std::size_t>(index)];
    const Form body = form_from(rule["right"], vocabulary);
    const auto first_variable =
        std::find_if(body.begin(), body.end(), [](Symbol symbol) { return symbol.is_variable(); });
    const std::uint64_t position =
        options["position"].natural_or(first_variable == body.end() ? 0 : first_variable - body.begin());
    if (position >= body.size() || body[static_cast<std::size_t>(position)].is_terminal()) {
        throw Refusal::invalid("no-variable-there"_code, {std::to_string(position)});
    }
    return SubstitutionSite{{form_from(rule["left"], vocabulary)[0].variable(), body},
                            static_cast<std::size_t>(position)};
}

Json answer_substitute(const Field& request, Budget& budget) {
    const ContextFreeGrammar grammar = context_free_grammar_from(request["grammar"]);
    Builder builder(grammar, {}, budget);
    substitute(builder, occurrence_from(request, grammar.vocabulary()));
    return transformed_json(std::move(builder).finish());
}

template <LinearSide Wanted>
Json answer_linear(const Field& request, Budget& budget) {
    return linear_conversion_json(
        convert_linear(context_free_grammar_from(request["grammar"]), Wanted, budget));
}

Json answer_phrase_structure(const Field& request, Budget& /*budget*/) {
    return phrase_structure_json(phrase_structure(grammar_from(request["grammar"])));
}

/// A list of stages, or a handler for a transformation that takes or gives more than a pipeline does.
struct NamedTransformation {
    Pipeline pipeline;
    Handler handler = nullptr;
};

NamedTransformation transformation_from(const Field& name) {
    return name.choice<NamedTransformation>({
        {"remove-self-rules", {.pipeline = {remove_self_rules}}},
        {"remove-unreachable", {.pipeline = {remove_unreachable}}},
        {"remove-non-generating", {.pipeline = {remove_non_generating}}},
        {"remove-empty-rules", {.pipeline = empty_rules_pipeline()}},
        {"remove-unit-rules", {.pipeline = {remove_unit_rules}}},
        {"clean", {.pipeline = clean_pipeline()}},
        {"well-formed", {.pipeline = well_formed_pipeline()}},
        {"fresh-start", {.pipeline = {fresh_start}}},
        {"fresh-start-by-copy", {.pipeline = {fresh_start_by_copy}}},
        {"isolate-terminals", {.pipeline = {isolate_terminals}}},
        {"split-long-rules", {.pipeline = {split_long_rules}}},
        {"chomsky", {.pipeline = chomsky_pipeline()}},
        {"remove-left-recursion", {.pipeline = {remove_left_recursion}}},
        {"left-factor", {.pipeline = {left_factor}}},
        {"greibach", {.pipeline = {reach_greibach_form}}},
        {"substitute", {.handler = answer_substitute}},
        {"left-linear", {.handler = answer_linear<LinearSide::left>}},
        {"right-linear", {.handler = answer_linear<LinearSide::right>}},
        {"phrase-structure", {.handler = answer_phrase_structure}},
    });
}

Json answer_transform(const Field& request, Budget& budget) {
    const auto [pipeline, handler] = transformation_from(request["name"]);
    const TransformOptions options = transform_options_from(request["options"]);
    if (handler != nullptr) return handler(request, budget);
    return transformed_json(
        run_pipeline(pipeline, context_free_grammar_from(request["grammar"]), options, budget));
}

} // namespace

Calls transform_calls() {
    return {{"transform", answer_transform}};
}

} // namespace derivo
