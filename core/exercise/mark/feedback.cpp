#include "exercise/mark/feedback.hpp"

#include <utility>

namespace derivo::exercise {

Mark mark_of(const std::vector<Feedback>& faults) {
    if (faults.empty()) return {true, {Feedback{{"answer-right"_code}}}};
    Mark mark{false};
    for (const bool consequent : {false, true}) {
        for (const Feedback& fault : faults) {
            if (fault.consequent == consequent) mark.feedback.push_back(fault);
        }
    }
    // Slips can justify each other in a circle. One of them must be the first.
    mark.feedback.front().consequent = false;
    return mark;
}

Mark failed(Remark remark, std::vector<Remark> hints) {
    return mark_of({Feedback{std::move(remark), std::move(hints)}});
}

NamedRule named_rule(const Rule& rule, const Vocabulary& vocabulary) {
    return {names_of(rule.left, vocabulary), names_of(rule.right, vocabulary)};
}

NamedRule named_rule(const ContextFreeGrammar& grammar, RuleIndex rule) {
    return named_rule(grammar.rules()[rule].as_rule(), grammar.vocabulary());
}

} // namespace derivo::exercise
