#include "transform/substitute.hpp"

namespace derivo {
namespace {

void substitute_at(Rewriter& rewriter, std::vector<Production> rules, std::size_t position, Code why) {
    const Variable head = rules.front().head;
    const Variable replaced = rules.front().body[position].variable();
    Step step{.code = why, .symbols = {head, replaced}, .because = rewriter.rules_of(replaced)};
    if (step.because.empty()) step.code = "substituted-no-rules"_code;

    std::uint64_t size = 0;
    for (const Production& rule : rules) {
        for (const Production& source : step.because) {
            Form body = rule.body;
            const auto place = body.erase(body.begin() + static_cast<std::ptrdiff_t>(position));
            body.insert(place, source.body.begin(), source.body.end());
            size += 1 + body.size();
            step.added.push_back({head, std::move(body)});
            rewriter.builder().require_room(step.added.size(), size);
        }
    }
    step.removed = std::move(rules);
    rewriter.apply(std::move(step));
}

std::optional<SubstitutionSite> first_occurrence(const ContextFreeGrammar& grammar) {
    for (const Production& rule : grammar.rules()) {
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            if (rule.body[i].is_variable()) return SubstitutionSite{rule, i};
        }
    }
    return std::nullopt;
}

} // namespace

void substitute(Builder& builder, std::optional<SubstitutionSite> occurrence) {
    builder.begin("substitution"_code);
    if (!occurrence) occurrence = first_occurrence(builder.grammar());
    Rewriter rewriter(builder, Rewriter::EmptyRules::included);
    if (occurrence) substitute_at(rewriter, {occurrence->rule}, occurrence->position, "substituted"_code);
    builder.if_idle("nothing-to-substitute"_code);
}

void substitute_leading(Rewriter& rewriter, Variable head,
                        const std::function<std::optional<std::size_t>(Variable)>& rank_if_wanted, Code why) {
    for (;;) {
        std::optional<std::size_t> least;
        std::vector<Production> rules;
        for (const Production& rule : rewriter.rules_of(head)) {
            const auto rank =
                begins_with_variable(rule) ? rank_if_wanted(rule.body[0].variable()) : std::nullopt;
            if (!rank || (least && *rank > *least)) continue;
            if (rank != least) rules.clear();
            least = rank;
            rules.push_back(rule);
        }
        if (!least) return;
        substitute_at(rewriter, std::move(rules), 0, why);
    }
}

void substitute_all_leading(Rewriter& rewriter, Variable head, Code why) {
    substitute_leading(
        rewriter, head, [](Variable first) { return first.index; }, why);
}

} // namespace derivo
