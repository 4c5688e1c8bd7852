// From a grammar to its automata.
#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "automata/finite/minimise.hpp"
#include "automata/finite/regular_grammar.hpp"
#include "automata/finite/subsets.hpp"
#include "automata/pushdown/from_grammar.hpp"
#include "calls/automata.hpp"
#include "json/automaton_json.hpp"
#include "json/grammar_json.hpp"
#include "json/regular_json.hpp"
#include "json/tree_json.hpp"
#include "parse/parse_trees.hpp"

namespace derivo {
namespace {

Json nfa_json(const automata::Nfa& nfa) {
    return automaton_json(notation::draft_of(nfa));
}

/// Letters for naming new states, with those that begin a given state's name last.
std::string state_letters_after(const automata::States& given) {
    std::string letters = "qprstu";
    for (automata::State state = 0; state < given.size(); ++state) {
        const auto used = std::find(letters.begin(), letters.end(), given.name(state)[0]);
        if (used != letters.end()) std::rotate(used, used + 1, letters.end());
    }
    return letters;
}

automata::GrammarPda grammar_pda_from(const Field& options, const ContextFreeGrammar& grammar) {
    using automata::Construction;
    const auto construction =
        options["construction"].option<Construction>({{"top-down", Construction::top_down},
                                                      {"bottom-up", Construction::bottom_up},
                                                      {"greibach", Construction::greibach}});
    return {grammar, construction, acceptance_from(options["acceptance"])};
}

} // namespace

Json finite_automaton_call(const Field& request, Budget& budget) {
    enum class FiniteForm : std::uint8_t { direct, deterministic, minimal };
    const auto form =
        request["options"]["form"].option<FiniteForm>({{"direct", FiniteForm::direct},
                                                       {"deterministic", FiniteForm::deterministic},
                                                       {"minimal", FiniteForm::minimal}});
    const Field regular = request["regular"];
    const automata::Nfa nfa = regular_from(regular);

    Json result;
    if (!is_regex_or_automaton(regular)) {
        result["linearity"] =
            automata::linearity_of(grammar_from(regular)) == automata::Linearity::right ? "right" : "left";
    }
    result["automaton"] = nfa_json(nfa);
    if (form == FiniteForm::direct) return result;

    const std::string letters = state_letters_after(nfa.states);
    const auto [dfa, subsets] = determinise(nfa, nfa.alphabet, budget);
    result["source"] = std::exchange(result["automaton"], nfa_json(as_nfa(dfa, letters.substr(0, 1))));
    if (form == FiniteForm::deterministic) {
        result["members"] = subsets;
        return result;
    }

    const automata::Minimised minimised = minimise(dfa, budget);
    std::vector<automata::StateSet> members(minimised.dfa.size());
    for (automata::State state = 0; state < dfa.size(); ++state)
        members[minimised.classes[state]].push_back(state);
    result["source"] =
        std::exchange(result["automaton"], nfa_json(as_nfa(minimised.dfa, letters.substr(1, 1))));
    result["members"] = members;
    result["rounds"] = minimised.rounds;
    return result;
}

Json pushdown_automaton_call(const Field& request, Budget& /*budget*/) {
    const ContextFreeGrammar grammar = context_free_grammar_from(request["grammar"]);
    const automata::GrammarPda made = grammar_pda_from(request["options"], grammar);
    const GivenRules given(request["grammar"], grammar);
    Json result;
    result["automaton"] = automaton_json(notation::draft_of(made.pda()));
    Json& purposes = result["purposes"] = Json::array();
    for (const auto& [code, rule] : made.purposes()) {
        Json& purpose = purposes.emplace_back();
        purpose["code"] = code.text;
        if (rule) purpose["rule"] = given.place_of(*rule);
    }
    return result;
}

Json pushdown_run_call(const Field& request, Budget& budget) {
    const ContextFreeGrammar grammar = context_free_grammar_from(request["grammar"]);
    const automata::GrammarPda made = grammar_pda_from(request["options"], grammar);
    const TreeCount number = tree_number_from(request["options"]["tree"]);
    const auto [parsed, word] = parse_request_from(request, budget);
    const std::optional<ParseTree> tree = ParseTrees(parsed, word, budget).tree(number);
    if (!tree) return nullptr;
    NameWriter name(grammar.vocabulary());
    return {{"moves", made.run_of(*tree)}, {"tree", tree_json(*tree, grammar, name)}};
}

} // namespace derivo
