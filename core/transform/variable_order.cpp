#include "transform/variable_order.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "transform/rewriter.hpp"

namespace derivo {
namespace {

/// Kahn's topological sort. Of the variables that no remaining one leads to it takes the first written, and
/// in a cycle the first written of all.
std::vector<Variable> leaders_first(const ContextFreeGrammar& grammar, bool start_first) {
    const std::vector<Variable> written = written_order(grammar);
    const auto place = ranks_in(written, grammar.variables().size());
    const auto leads_on = [](const Production& rule) {
        return begins_with_variable(rule) && !begins_with(rule, rule.head);
    };
    std::vector<std::size_t> leaders(written.size() + 1);
    for (const Production& rule : grammar.rules()) {
        if (leads_on(rule)) ++leaders[place[rule.body[0].variable()]];
    }
    std::set<std::size_t> remaining;
    std::set<std::size_t> ready;
    for (std::size_t i = 0; i < written.size(); ++i) {
        remaining.insert(i);
        if (leaders[i] == 0 || (start_first && i == 0)) ready.insert(i);
    }

    std::vector<Variable> order;
    while (!remaining.empty()) {
        const std::size_t next = *(ready.empty() ? remaining : ready).begin();
        ready.erase(next);
        remaining.erase(next);
        order.push_back(written[next]);
        for (const RuleIndex index : grammar.rules_of(written[next])) {
            const Production& rule = grammar.rules()[index];
            if (!leads_on(rule)) continue;
            const std::size_t led = place[rule.body[0].variable()];
            if (--leaders[led] == 0 && remaining.contains(led)) ready.insert(led);
        }
    }
    return order;
}

/// Runs the method on counts alone: how many rules of the i-th variable begin with the j-th, or, in the last
/// column, with a terminal. Cubic in the variables.
double estimated_rules(const ContextFreeGrammar& grammar, const std::vector<Variable>& order) {
    const std::size_t n = order.size();
    const auto rank = ranks_in(order, grammar.variables().size());
    std::vector<std::vector<double>> count(n, std::vector<double>(n + 1));
    for (const Production& rule : grammar.rules()) {
        ++count[rank[rule.head]][begins_with_variable(rule) ? rank[rule.body[0].variable()] : n];
    }

    double rules_of_new_variables = 0;
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t earlier = 0; earlier < i; ++earlier) {
            for (std::size_t j = earlier + 1; j <= n; ++j)
                count[i][j] += count[i][earlier] * count[earlier][j];
        }
        if (count[i][i] == 0) continue;
        rules_of_new_variables += 2 * count[i][i];
        for (double& rules : count[i]) rules *= 2;
    }
    double total = 0;
    for (std::size_t i = n; i-- > 0;) {
        for (std::size_t later = i + 1; later < n; ++later) count[i][n] += count[i][later] * count[later][n];
        total += count[i][n];
    }
    return total + rules_of_new_variables * total / static_cast<double>(n);
}

} // namespace

std::vector<Variable> written_order(const ContextFreeGrammar& grammar) {
    std::vector<Variable> order;
    if (!grammar.rules_of(grammar.start()).empty()) order.push_back(grammar.start());
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const Variable head = grammar.rules()[rule].head;
        if (head != grammar.start() && grammar.rules_of(head).front() == rule) order.push_back(head);
    }
    return order;
}

std::vector<Variable> suggested_order(const ContextFreeGrammar& grammar, bool start_first) {
    constexpr std::size_t few_variables = 20;
    std::vector<Variable> order = leaders_first(grammar, start_first);
    const auto rank = ranks_in(order, grammar.variables().size());
    const bool contradicted =
        std::any_of(grammar.rules().begin(), grammar.rules().end(), [&](const Production& rule) {
            return begins_with_variable(rule) && rank[rule.body[0].variable()] < rank[rule.head];
        });
    if (!contradicted || order.size() > few_variables) return order;

    const auto size = static_cast<std::ptrdiff_t>(order.size());
    const std::ptrdiff_t first_free = start_first ? 1 : 0;
    double least = estimated_rules(grammar, order);
    for (bool improved = true; std::exchange(improved, false);) {
        for (std::ptrdiff_t from = first_free; from < size; ++from) {
            for (std::ptrdiff_t to = first_free; to < size; ++to) {
                std::vector<Variable> moved = order;
                moved.erase(moved.begin() + from);
                moved.insert(moved.begin() + to, *(order.begin() + from));
                const double estimate = estimated_rules(grammar, moved);
                // Asking for a real gain bounds the number of rounds.
                if (estimate >= 0.95 * least) continue;
                least = estimate;
                order = std::move(moved);
                improved = true;
            }
        }
    }
    return order;
}

std::vector<Variable> rearranged(std::vector<Variable> usual, const std::vector<std::string>& names,
                                 const Vocabulary& vocabulary) {
    const auto rank = ranks_in(usual, vocabulary.variables().size());
    ByVariable<bool> is_named(vocabulary.variables().size());
    std::vector<Variable> named;
    for (const std::string& name : names) {
        const std::optional<Symbol> symbol = vocabulary.find(name);
        if (!symbol || !symbol->is_variable()) throw Refusal::invalid("not-a-variable"_code, {name});
        const Variable variable = symbol->variable();
        if (!is_named[variable] && rank[variable] < usual.size()) named.push_back(variable);
        is_named[variable] = true;
    }
    auto next = named.begin();
    for (Variable& variable : usual) {
        if (is_named[variable]) variable = *next++;
    }
    return usual;
}

ByVariable<std::size_t> ranks_in(const std::vector<Variable>& order, std::size_t variables) {
    ByVariable<std::size_t> rank(variables, order.size());
    for (std::size_t i = 0; i < order.size(); ++i) rank[order[i]] = i;
    return rank;
}

} // namespace derivo
