// The calls that take an automaton, finite or pushdown.
#include "calls/automata.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "automata/determinism.hpp"
#include "automata/finite/regular_grammar.hpp"
#include "automata/finite/subsets.hpp"
#include "automata/pushdown/acceptance.hpp"
#include "automata/pushdown/run.hpp"
#include "automata/pushdown/triples.hpp"
#include "grammar/limits.hpp"
#include "json/automaton_json.hpp"
#include "json/grammar_json.hpp"
#include "notation/automata/read_automaton.hpp"
#include "notation/automata/write_automaton.hpp"
#include "parse/split.hpp"

namespace derivo {
namespace {

using automata::Nfa;
using automata::Pda;

notation::AutomatonDraft complete_draft(const notation::Automaton& automaton) {
    const Nfa* nfa = std::get_if<Nfa>(&automaton);
    return nfa != nullptr ? notation::draft_of(*nfa) : notation::draft_of(std::get<Pda>(automaton));
}

Json read_automaton_call(const Field& request, Budget& /*budget*/) {
    const notation::AutomatonReading reading = notation::read_automaton(request["text"].string());
    Json notes = Json::array();
    for (const auto& [code, detail] : reading.notes)
        notes.push_back({{"code", code.text}, {"detail", detail}});
    return {{"automaton", automaton_json(complete_draft(automaton_of(reading.draft)))}, {"notes", notes}};
}

Json write_automaton_call(const Field& request, Budget& /*budget*/) {
    const Field options = request["options"];
    const bool for_jflap = options["format"].option<bool>({{"text", false}, {"jflap", true}});
    const notation::AutomatonStyle style{
        options["emptySymbol"].option<std::string_view>({{"λ", "λ"}, {"ε", "ε"}}),
        options["language"].option<bool>({{"en", false}, {"es", true}})};
    const notation::AutomatonDraft draft = complete_draft(automaton_from(request["automaton"]));
    const notation::JflapAutomaton written =
        for_jflap ? write_jflap_automaton(draft)
                  : notation::JflapAutomaton{write_automaton_lines(draft, style), {}};
    Json renamings = Json::array();
    for (const auto& [from, to] : written.renamings) renamings.push_back({{"from", from}, {"to", to}});
    return {{"text", written.text}, {"renamings", renamings}};
}

Json determinism_call(const Field& request, Budget& budget) {
    const notation::Automaton automaton = automaton_from(request["automaton"]);
    const Nfa* nfa = std::get_if<Nfa>(&automaton);
    const std::vector<automata::Clash> clashes =
        nfa != nullptr ? clashes_of(*nfa, budget) : clashes_of(std::get<Pda>(automaton), budget);
    return {{"deterministic", clashes.empty()}, {"clashes", clashes}};
}

Json convert_acceptance_call(const Field& request, Budget& /*budget*/) {
    const Pda pda = pda_from(request["automaton"]);
    const bool is_so = pda.acceptance == acceptance_from(request["acceptance"]);
    return automaton_json(notation::draft_of(is_so ? pda : with_other_acceptance(pda)));
}

std::vector<std::string> automaton_input_from(const Field& field, const Vocabulary& alphabet,
                                              Budget& budget) {
    constexpr Limit longest{100'000, "word-too-long"_code};
    std::vector<std::string> names;
    if (field.is_string()) {
        const SplitWord split = WordSplitter(alphabet).split(field.string(), budget);
        for (const Token& token : split.tokens)
            names.push_back(field.string().substr(token.from, token.to - token.from));
    } else {
        for (const Field& name : field.elements()) names.push_back(name.string());
    }
    longest.check(names.size());
    return names;
}

void add_finite_run(Json& result, const Nfa& nfa, const Word& word, Budget& budget) {
    constexpr Limit most_members{4'000'000, "automaton-subsets-too-large"_code};
    automata::SubsetWalker walker(nfa);
    std::vector<automata::StateSet> sets{walker.closure({nfa.start}, budget)};
    std::size_t members = 0;
    for (std::size_t i = 0; i < word.size() && !sets.back().empty(); ++i) {
        sets.push_back(walker.after(sets.back(), word[i], budget));
        most_members.check(members += sets.back().size());
    }
    result["accepted"] = walker.has_final(sets.back());
    result["sets"] = sets;
}

void add_pushdown_run(Json& result, const Pda& pda, const Word& word, Budget& budget) {
    const bool is_over_alphabet = std::all_of(word.begin(), word.end(), [&](Terminal terminal) {
        return terminal.index < pda.alphabet.terminals().size();
    });
    const std::optional<automata::Run> run =
        is_over_alphabet ? accepting_run(pda, word, budget) : std::nullopt;
    const automata::Attempt shown = run ? automata::Attempt{*run} : best_attempt(pda, word, budget);
    result["accepted"] = run.has_value();
    result["moves"] = shown.run;
    result["furthest"] = shown.is_furthest;
}

Json run_automaton_call(const Field& request, Budget& budget) {
    const notation::Automaton automaton = automaton_from(request["automaton"]);
    const Nfa* nfa = std::get_if<Nfa>(&automaton);
    const Vocabulary& alphabet = nfa != nullptr ? nfa->alphabet : std::get<Pda>(automaton).alphabet;
    const std::vector<std::string> names = automaton_input_from(request["word"], alphabet, budget);
    const Terminal unknown{static_cast<std::uint32_t>(alphabet.terminals().size())};
    Word word;
    for (const std::string& name : names) word.push_back(alphabet.find(name).value_or(unknown).terminal());

    Json result;
    result["word"] = names;
    if (nfa != nullptr) {
        add_finite_run(result, *nfa, word, budget);
    } else {
        add_pushdown_run(result, std::get<Pda>(automaton), word, budget);
    }
    return result;
}

Json automaton_grammar_call(const Field& request, Budget& budget) {
    const notation::Automaton automaton = automaton_from(request["automaton"]);
    Json result;
    if (const Nfa* nfa = std::get_if<Nfa>(&automaton)) {
        result["grammar"] = grammar_json(as_grammar(grammar_of(*nfa)));
        return result;
    }

    constexpr Limit rules{limits::rules.most, "automaton-grammar-too-large"_code};
    const automata::TripleGrammar made = triple_grammar(std::get<Pda>(automaton), rules, budget);
    const Pda& simple = made.simple.pda;
    result["grammar"] = grammar_json(as_grammar(made.grammar));
    Json& working = result["working"];
    working["automaton"] = automaton_json(notation::draft_of(simple));
    working["triples"] = working["moves"] = Json::array();
    for (const std::optional<automata::Triple>& triple : made.triples) {
        working["triples"].push_back(triple ? Json::array({triple->from, triple->top.index, triple->to})
                                            : Json());
    }
    for (const std::optional<automata::MoveIndex> move : made.moves)
        working["moves"].push_back(move ? Json(*move) : Json());
    return result;
}

} // namespace

Calls automata_calls() {
    return {{"finiteAutomaton", finite_automaton_call},
            {"pushdownAutomaton", pushdown_automaton_call},
            {"pushdownRun", pushdown_run_call},
            {"readAutomaton", read_automaton_call},
            {"writeAutomaton", write_automaton_call},
            {"determinism", determinism_call},
            {"convertAcceptance", convert_acceptance_call},
            {"runAutomaton", run_automaton_call},
            {"automatonGrammar", automaton_grammar_call}};
}

} // namespace derivo
