#include "analysis/hierarchy.hpp"
#include "analysis/normal_forms.hpp"
#include "calls/calls.hpp"
#include "json/grammar_json.hpp"

namespace derivo {
namespace {

Json answer_classify(const Field& request, Budget& /*budget*/) {
    const Grammar grammar = grammar_from(request["grammar"]);
    const GrammarType type = type_of(grammar);
    const bool context_free = type >= GrammarType::context_free;
    return {{"type", static_cast<int>(type)},
            {"contextFree", context_free},
            {"chomskyForm", context_free && is_chomsky_form(as_context_free(grammar))}};
}

} // namespace

Calls analysis_calls() {
    return {{"classify", answer_classify}};
}

} // namespace derivo
