// Variables start in one class, which is split until those of a class have the same bodies, class for class.
// They then derive the same words, by induction on the height of a tree.
#include "language/compare/same_grammar.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "analysis/useful.hpp"

namespace derivo {
namespace {

using Bodies = std::vector<Form>;

/// The bodies of each variable of the first grammar, and then of the second.
using JointRules = std::vector<Bodies>;

Variable append_useful_rules(const ContextFreeGrammar& grammar, JointRules& joint) {
    const auto offset = static_cast<std::uint32_t>(joint.size());
    joint.resize(joint.size() + grammar.variables().size());
    const ContextFreeGrammar useful = useful_part(grammar);
    for (auto [head, body] : useful.rules()) {
        if (body == Form{head}) continue;
        for (Symbol& symbol : body) {
            if (symbol.is_variable()) symbol = Variable{symbol.variable().index + offset};
        }
        joint[head.index + offset].push_back(std::move(body));
    }
    return {grammar.start().index + offset};
}

bool in_one_class(const JointRules& joint, Variable first, Variable second, Budget& budget) {
    std::vector<std::uint32_t> class_of(joint.size());
    for (std::size_t classes = 1; class_of[first.index] == class_of[second.index];) {
        std::map<Bodies, std::uint32_t> numbers;
        std::vector<std::uint32_t> next;
        for (Bodies bodies : joint) {
            for (Form& body : bodies) {
                budget.spend(100 + body.size());
                for (Symbol& symbol : body) {
                    if (symbol.is_variable()) symbol = Variable{class_of[symbol.variable().index]};
                }
            }
            std::sort(bodies.begin(), bodies.end());
            bodies.erase(std::unique(bodies.begin(), bodies.end()), bodies.end());
            next.push_back(numbers.emplace(std::move(bodies), numbers.size()).first->second);
        }
        if (numbers.size() == classes) return true;
        classes = numbers.size();
        class_of = std::move(next);
    }
    return false;
}

/// Every way to put one of the variable's bodies in each of its places.
Bodies with_variable_inlined(Bodies pending, Symbol variable, const Bodies& choices, Budget& budget) {
    Bodies done;
    while (!pending.empty()) {
        Form body = std::move(pending.back());
        pending.pop_back();
        const auto place = std::find(body.begin(), body.end(), variable);
        if (place == body.end()) {
            done.push_back(std::move(body));
            continue;
        }
        for (const Form& choice : choices) {
            budget.spend(100 + 8 * (body.size() + choice.size()));
            Form& longer = pending.emplace_back(body.begin(), place);
            longer.insert(longer.end(), choice.begin(), choice.end());
            longer.insert(longer.end(), place + 1, body.end());
        }
    }
    return done;
}

} // namespace

bool are_same_grammar(const ContextFreeGrammar& first, const ContextFreeGrammar& second, Budget& budget) {
    if (first.start() == second.start() && first.rules() == second.rules()) return true;
    JointRules joint;
    const Variable first_start = append_useful_rules(first, joint);
    const Variable second_start = append_useful_rules(second, joint);
    if (in_one_class(joint, first_start, second_start, budget)) return true;

    // Variables with one body go first. A start keeps its rules, though it too is inlined where it is used.
    for (const bool one_body_only : {true, false}) {
        for (auto index = static_cast<std::uint32_t>(joint.size()); index-- > 0;) {
            const Variable variable{index};
            const Bodies choices = joint[index];
            const auto mentions_it = [&](const Form& body) {
                budget.spend(1 + body.size());
                return std::count(body.begin(), body.end(), Symbol(variable)) > 0;
            };
            if (choices.empty() || (one_body_only && choices.size() > 1)) continue;
            if (std::any_of(choices.begin(), choices.end(), mentions_it)) continue;
            if (variable != first_start && variable != second_start) joint[index].clear();
            for (Bodies& bodies : joint) {
                if (std::none_of(bodies.begin(), bodies.end(), mentions_it)) continue;
                bodies = with_variable_inlined(std::move(bodies), variable, choices, budget);
            }
        }
        if (in_one_class(joint, first_start, second_start, budget)) return true;
    }
    return false;
}

} // namespace derivo
