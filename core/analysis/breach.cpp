#include "analysis/breach.hpp"

#include <algorithm>

#include "analysis/generating.hpp"
#include "analysis/normal_forms.hpp"
#include "analysis/useful.hpp"

namespace derivo {
namespace {

std::optional<Breach> first_unclean_rule(const ContextFreeGrammar& grammar) {
    const Marking generating = generating_variables(grammar);
    const std::vector<bool> useful = useful_rules(grammar);
    for (RuleIndex rule = 0; rule < useful.size(); ++rule) {
        const auto& [head, body] = grammar.rules()[rule];
        if (body == Form{head}) return Breach{rule, "breach-self-rule"_code, head};
        if (useful[rule]) continue;
        for (const Symbol symbol : body) {
            if (symbol.is_variable() && !generating.contains(symbol))
                return Breach{rule, "breach-non-generating"_code, symbol};
        }
        return Breach{rule, "breach-unreachable"_code, head};
    }
    return std::nullopt;
}

/// Precondition: the body is not empty.
std::optional<Breach> misshapen_body(NormalForm form, RuleIndex rule, const Production& production) {
    const Form& body = production.body;
    if (production.is_unit()) return Breach{rule, "breach-unit-rule"_code, production.head};
    if (form == NormalForm::well_formed || body.size() == 1) return std::nullopt;

    const bool greibach = form == NormalForm::greibach;
    if (greibach && body[0].is_variable()) return Breach{rule, "breach-first-variable"_code, body[0]};
    const auto terminal = std::find_if(body.begin() + (greibach ? 1 : 0), body.end(),
                                       [](Symbol symbol) { return symbol.is_terminal(); });
    if (terminal != body.end()) {
        return Breach{rule, greibach ? "breach-inner-terminal"_code : "breach-terminal-not-alone"_code,
                      *terminal};
    }
    if (!greibach && body.size() > 2) return Breach{rule, "breach-long-body"_code, production.head};
    return std::nullopt;
}

} // namespace

std::optional<Breach> first_breach(NormalForm form, const ContextFreeGrammar& grammar, StartOnRight start) {
    const std::optional<Breach> unclean =
        form <= NormalForm::well_formed ? first_unclean_rule(grammar) : std::nullopt;
    if (form == NormalForm::clean) return unclean;

    const bool may_erase_start = start != StartOnRight::unless_erased || rules_using_start(grammar).empty();
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        if (unclean && unclean->rule == rule) return unclean;
        const auto& [head, body] = grammar.rules()[rule];
        if (body.empty()) {
            if (head != grammar.start()) return Breach{rule, "breach-empty-rule"_code, head};
            if (!may_erase_start) return Breach{rule, "breach-erased-start"_code, head};
        } else if (const auto misshapen = misshapen_body(form, rule, grammar.rules()[rule])) {
            return misshapen;
        } else if (start == StartOnRight::never &&
                   std::count(body.begin(), body.end(), grammar.start()) > 0) {
            return Breach{rule, "breach-start-on-right"_code, grammar.start()};
        }
    }
    return std::nullopt;
}

} // namespace derivo
