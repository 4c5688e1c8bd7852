#include "notation/symbols/choose_start.hpp"

#include <algorithm>

namespace derivo::notation {

Variable choose_start(const Vocabulary& vocabulary, const std::vector<Rule>& rules, const Outline& outline,
                      const std::string& declared, const ReadOptions& options, Report& report) {
    for (const std::string* name : {&options.start, &declared}) {
        const auto given = vocabulary.find(*name);
        if (given && given->is_variable()) return given->variable();
    }
    const auto rule = std::find_if(rules.begin(), rules.end(), is_context_free);
    const Variable first = rule == rules.end() ? vocabulary.variables()[0] : rule->left[0].variable();
    if (rules.empty()) return first;

    const std::string& name = vocabulary.name(first);
    const Span span = span_of(outline.rules[0].left);
    for (const char* usual_name : {"S", "S0", "S'"}) {
        const auto usual = vocabulary.find(usual_name);
        const auto uses_it = [&](const Rule& other) {
            return other.left[0] != *usual &&
                   std::find(other.right.begin(), other.right.end(), *usual) != other.right.end();
        };
        if (usual && usual->is_variable() && *usual != Symbol(first) &&
            std::none_of(rules.begin(), rules.end(), uses_it)) {
            report.warn("start-not-s"_code, span, {name, usual_name}, {OtherStart{}});
            return first;
        }
    }
    if (rule != rules.begin())
        report.add(rule == rules.end() ? Severity::warning : Severity::note, "start-guessed"_code, span,
                   {name});
    return first;
}

} // namespace derivo::notation
