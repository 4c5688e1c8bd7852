#include "grammar/grammar.hpp"

#include <boost/unordered/unordered_flat_set.hpp>
#include <utility>

#include "grammar/refusal.hpp"

namespace derivo {
namespace {

template <class AnyRule>
std::vector<AnyRule> without_repeats(std::vector<AnyRule> rules) {
    const auto hash = [&](std::size_t index) { return hash_value(rules[index]); };
    const auto equal = [&](std::size_t a, std::size_t b) { return rules[a] == rules[b]; };
    boost::unordered_flat_set<std::size_t, decltype(hash), decltype(equal)> kept(rules.size(), hash, equal);
    for (std::size_t index = 0; index < rules.size(); ++index) {
        const std::size_t next = kept.size();
        if (next != index) rules[next] = std::move(rules[index]);
        kept.insert(next);
    }
    rules.resize(kept.size());
    return rules;
}

std::string spelled(const Form& form, const Vocabulary& vocabulary) {
    std::string text;
    for (const Symbol symbol : form) text += (text.empty() ? "" : " ") + vocabulary.name(symbol);
    return form.empty() ? "λ" : text;
}

} // namespace

Grammar::Grammar(Vocabulary vocabulary, Variable start, std::vector<Rule> rules)
    : vocabulary_(std::move(vocabulary)), start_(start), rules_(without_repeats(std::move(rules))) {}

ContextFreeGrammar::ContextFreeGrammar(Vocabulary vocabulary, Variable start, std::vector<Production> rules)
    : vocabulary_(std::move(vocabulary)),
      start_(start),
      rules_(without_repeats(std::move(rules))),
      rules_of_(vocabulary_.variables().size()) {
    for (RuleIndex index = 0; index < rules_.size(); ++index) rules_of_[rules_[index].head].push_back(index);
}

ContextFreeGrammar as_context_free(const Grammar& grammar) {
    const Vocabulary& vocabulary = grammar.vocabulary();
    std::vector<Production> productions;
    for (const Rule& rule : grammar.rules()) {
        if (!is_context_free(rule)) {
            throw Refusal(Refusal::Kind::not_context_free, "not-context-free"_code,
                          {spelled(rule.left, vocabulary), spelled(rule.right, vocabulary)});
        }
        productions.push_back({rule.left[0].variable(), rule.right});
    }
    return {vocabulary, grammar.start(), std::move(productions)};
}

Grammar as_grammar(const ContextFreeGrammar& grammar) {
    std::vector<Rule> rules;
    for (const Production& production : grammar.rules()) rules.push_back(production.as_rule());
    return {grammar.vocabulary(), grammar.start(), std::move(rules)};
}

Grammar without_unused_symbols(const Grammar& grammar) {
    boost::unordered_flat_set<Symbol> used{grammar.start()};
    for (const Rule& rule : grammar.rules()) {
        used.insert(rule.left.begin(), rule.left.end());
        used.insert(rule.right.begin(), rule.right.end());
    }

    const Vocabulary& all = grammar.vocabulary();
    Vocabulary kept;
    const Variable start = kept.add_variable(all.name(grammar.start()));
    for (const Variable variable : all.variables()) {
        if (used.contains(variable)) kept.add_variable(all.name(variable));
    }
    for (const Terminal terminal : all.terminals()) {
        if (used.contains(terminal)) kept.add_terminal(all.name(terminal));
    }

    std::vector<Rule> rules = grammar.rules();
    for (Rule& rule : rules) {
        for (Symbol& symbol : rule.left) symbol = *kept.find(all.name(symbol));
        for (Symbol& symbol : rule.right) symbol = *kept.find(all.name(symbol));
    }
    return {std::move(kept), start, std::move(rules)};
}

} // namespace derivo
