#include "language/compare/proof_steps.hpp"

#include <algorithm>

namespace derivo {
namespace {

template <class Value>
void add_missing(std::vector<Value>& values, const std::vector<Value>& more, Budget& budget) {
    for (const Value& value : more) {
        budget.spend(10 + values.size());
        if (std::find(values.begin(), values.end(), value) == values.end()) values.push_back(value);
    }
}

} // namespace

ProofSteps::ProofSteps(const ProofGrammar& grammar,
                       const std::vector<std::vector<std::vector<Quotient>>>& quotients, Budget& budget)
    : grammar_(grammar), tester_(grammar, budget) {
    for (NodeId id = 0; id < grammar.nodes.size(); ++id) {
        const BinaryNode& node = grammar.nodes[id];
        Ways ways{grammar.spelled(id), {grammar.spelled(id)}, node.pairs};
        if (!node.letter) ways.unfoldings.push_back(grammar.bodies(id));
        for (const NodeId unit : node.units) {
            add_missing(ways.evident, ways_[unit].evident, budget);
            add_missing(ways.splits, ways_[unit].splits, budget);
        }
        for (std::size_t end = 0; end < quotients.size() && id < quotients[end].size(); ++end) {
            const bool front = static_cast<WordEnd>(end) == WordEnd::front;
            std::vector<NodeForm> cases;
            for (const auto& [letter, alone, rest] : quotients[end][id]) {
                if (alone) cases.push_back({letter});
                if (!rest) continue;
                const auto split = front ? std::pair(letter, *rest) : std::pair(*rest, letter);
                cases.push_back(grammar.spelled(split.first) + grammar.spelled(split.second));
                add_missing(ways.splits, {split}, budget);
            }
            if (!cases.empty()) add_missing(ways.unfoldings, {cases}, budget);
        }
        ways_.push_back(std::move(ways));
    }
}

std::vector<ProofStep> ProofSteps::of_kind(Kind kind, const NodeForm& form, NodeId within) {
    if (!tester_.seems_within(form, within)) return {};
    if (kind == Kind::split) return splits(form, within);
    return kind == Kind::generalise ? generalisations(form, within) : unfoldings(form, within);
}

std::vector<ProofStep> ProofSteps::splits(const NodeForm& form, NodeId within) {
    const Ways& ways = ways_[within];
    if (std::find(ways.evident.begin(), ways.evident.end(), form) != ways.evident.end()) return {ProofStep{}};
    std::vector<ProofStep> steps;
    for (std::size_t cut = 1; cut < form.size(); ++cut) {
        const NodeForm front = form.substr(0, cut);
        const NodeForm back = form.substr(cut);
        for (const auto& [left, right] : ways.splits) {
            if (!tester_.seems_within(front, left) || !tester_.seems_within(back, right)) continue;
            steps.push_back({{front, left, true}, {back, right, true}});
        }
    }
    return steps;
}

std::vector<ProofStep> ProofSteps::unfoldings(const NodeForm& form, NodeId within) const {
    std::vector<ProofStep> steps;
    for (std::size_t at = 0; at < form.size(); ++at) {
        for (const std::vector<NodeForm>& cases : ways_[form[at]].unfoldings) {
            ProofStep& step = steps.emplace_back();
            for (const NodeForm& body : cases) step.push_back({NodeForm(form).replace(at, 1, body), within});
        }
    }
    return steps;
}

std::vector<ProofStep> ProofSteps::generalisations(const NodeForm& form, NodeId within) {
    constexpr std::size_t longest_part = 2;
    std::vector<ProofStep> steps;
    for (std::size_t size = 1; size <= longest_part && size < form.size(); ++size) {
        for (std::size_t at = 0; at + size <= form.size(); ++at) {
            const NodeForm part = form.substr(at, size);
            // A node alone is only ever traded for the second grammar's, and several for one.
            if (size == 1 && (part[0] < grammar_.letters || part[0] >= grammar_.second_from)) continue;
            for (NodeId node = size == 1 ? grammar_.second_from : grammar_.targets_from; node < ways_.size();
                 ++node) {
                const NodeForm& wider = ways_[node].spelled;
                if ((size > 1 && wider != NodeForm{node}) || !tester_.seems_within(part, node)) continue;
                const NodeForm general = NodeForm(form).replace(at, size, wider);
                if (tester_.seems_within(general, within))
                    steps.push_back({{part, node, true}, {general, within}});
            }
        }
    }
    return steps;
}

} // namespace derivo
