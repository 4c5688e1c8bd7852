#include "exercise/mark/typed_grammar.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "analysis/hierarchy.hpp"
#include "analysis/reachable.hpp"
#include "parse/split.hpp"

namespace derivo::exercise {
namespace {

constexpr std::size_t most_other_starts = 3;

/// Each run of terminals that the language lacks is cut again into those it has, if it can be: i d as id.
Grammar over_the_alphabet(const Grammar& typed, const Letters& letters, Budget& budget) {
    Vocabulary alphabet;
    for (const std::string& letter : letters) {
        const std::optional<Symbol> taken = typed.vocabulary().find(letter);
        if (!taken || taken->is_terminal()) alphabet.add_terminal(letter);
    }
    const WordSplitter splitter(alphabet);
    Vocabulary vocabulary = typed.vocabulary();
    std::vector<Rule> rules;
    for (const auto& [left, right] : typed.rules()) {
        Form body;
        for (auto from = right.begin(); from != right.end();) {
            const auto to =
                std::find_if(from, right.end(), [](Symbol symbol) { return symbol.is_variable(); });
            std::string text;
            bool foreign = false;
            for (auto symbol = from; symbol != to; ++symbol) {
                text += vocabulary.name(*symbol);
                foreign = foreign || !alphabet.find(vocabulary.name(*symbol));
            }
            const std::vector<Token> cut =
                foreign ? splitter.split(text, budget).tokens : std::vector<Token>{};
            if (cut.empty() ||
                std::any_of(cut.begin(), cut.end(), [](Token token) { return !token.terminal; })) {
                body.insert(body.end(), from, to);
            } else {
                for (const Token& token : cut)
                    body.push_back(vocabulary.add_terminal(alphabet.name(*token.terminal)));
            }
            from = to;
            if (from != right.end()) body.push_back(*from++);
        }
        rules.push_back({left, std::move(body)});
    }
    return without_unused_symbols({std::move(vocabulary), typed.start(), std::move(rules)});
}

/// Those that lead to the first variable written, and have the usual start's name or are on no right side.
std::vector<Variable> other_starts(const ContextFreeGrammar& grammar, const std::string& usual,
                                   Budget& budget) {
    ByVariable<bool> on_right(grammar.variables().size());
    for (const Production& rule : grammar.rules()) {
        for (const Symbol symbol : rule.body) {
            if (symbol.is_variable()) on_right[symbol.variable()] = true;
        }
    }
    std::vector<Variable> starts;
    for (const Variable start : grammar.variables()) {
        if (start == grammar.start() || (on_right[start] && grammar.vocabulary().name(start) != usual))
            continue;
        budget.spend(100 * grammar.rules().size());
        if (reachable_variables({grammar.vocabulary(), start, grammar.rules()}).contains(grammar.start()))
            starts.push_back(start);
        if (starts.size() == most_other_starts) break;
    }
    return starts;
}

} // namespace

MarkedReading mark_typed_grammar(const GrammarTask& task, const Grammar& typed, Budget& budget) {
    const Grammar plain = over_the_alphabet(typed, letters_of(task.language), budget);
    const Mark first = mark_grammar(task, plain, budget);
    if (first.correct != false || first_rule_without(RuleShape::context_free, plain)) return {plain, first};

    const auto* given = std::get_if<ContextFreeGrammar>(&task.language);
    const std::string usual = given != nullptr ? given->vocabulary().name(given->start()) : "S";
    for (const Variable start : other_starts(as_context_free(plain), usual, budget)) {
        const Grammar other(plain.vocabulary(), start, plain.rules());
        Mark mark = mark_grammar(task, other, budget);
        if (mark.correct == false) continue;
        mark.feedback.push_back({{"start-taken"_code, {}, {plain.vocabulary().name(start)}}});
        return {other, mark};
    }
    return {plain, first};
}

} // namespace derivo::exercise
