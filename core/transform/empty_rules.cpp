#include "transform/empty_rules.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>

#include "analysis/nullable.hpp"
#include "transform/marking_steps.hpp"

namespace derivo {
namespace {

/// Each way to leave out nullable symbols, once, beginning with the whole body.
std::vector<Form> versions_of(const Form& body, const Marking& nullable, const Builder& builder) {
    std::vector<Form> versions{{}};
    std::uint64_t size = 0;
    for (const Symbol symbol : body) {
        const std::vector<Form> without = nullable.contains(symbol) ? versions : std::vector<Form>{};
        for (Form& version : versions) version.push_back(symbol);
        size += versions.size();
        if (!without.empty()) {
            const boost::unordered_flat_set<Form> with(versions.begin(), versions.end());
            for (const Form& version : without) {
                if (with.contains(version)) continue;
                versions.push_back(version);
                size += version.size();
            }
            builder.budget().spend(size);
        }
        builder.require_room(versions.size(), size);
    }
    return versions;
}

void add_versions(Builder& builder, const Production& rule, const Marking& nullable) {
    Step step{.code = "versions-added"_code};
    boost::unordered_flat_set<Symbol> listed;
    for (const Symbol symbol : rule.body) {
        if (nullable.contains(symbol) && listed.insert(symbol).second) step.symbols.push_back(symbol);
    }
    if (step.symbols.empty()) return;

    for (Form& body : versions_of(rule.body, nullable, builder)) {
        Production version{rule.head, std::move(body)};
        const bool pointless = version.body.empty() || version.body == Form{rule.head};
        if (!pointless && !builder.has(version)) step.added.push_back(std::move(version));
    }
    if (step.added.empty()) step.code = "no-new-versions"_code;
    step.because = {rule};
    builder.apply(std::move(step));
}

void settle_empty_word(Builder& builder, const ContextFreeGrammar& grammar, const Marking& nullable) {
    const Variable start = grammar.start();
    if (!nullable.contains(start)) return;
    const Production empty_rule{start, {}};
    Step step{.symbols = {start}, .because = {grammar.rules()[nullable.rule_of[start]]}};
    if (builder.options().empty_word == EmptyWord::keep) {
        step.code = "empty-word-kept"_code;
        step.added = {empty_rule};
    } else {
        step.code = "empty-word-dropped"_code;
        if (builder.has(empty_rule)) step.removed = {empty_rule};
    }
    builder.apply(std::move(step));
}

} // namespace

void remove_empty_rules(Builder& builder) {
    builder.begin("empty-rules"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const Marking nullable = nullable_variables(grammar);
    record_rounds(builder, grammar, nullable, "nullable-first-round"_code, "nullable-round"_code);

    for (const Production& rule : grammar.rules()) add_versions(builder, rule, nullable);
    settle_empty_word(builder, grammar, nullable);
    for (const Production& rule : grammar.rules()) {
        if (!rule.body.empty() || rule.head == grammar.start()) continue;
        builder.apply({.code = "empty-rule-removed"_code, .symbols = {rule.head}, .removed = {rule}});
    }
    builder.if_idle("no-empty-rules"_code);
}

} // namespace derivo
