// The facts about a grammar that take about linear time, each with its evidence.
#include <boost/unordered/unordered_flat_map.hpp>

#include "analysis/bounded_trees.hpp"
#include "analysis/breach.hpp"
#include "analysis/finiteness.hpp"
#include "analysis/generating.hpp"
#include "analysis/hierarchy.hpp"
#include "analysis/nullable.hpp"
#include "analysis/reachable.hpp"
#include "analysis/recursion.hpp"
#include "calls/language.hpp"
#include "json/grammar_json.hpp"
#include "language/words/alphabet.hpp"
#include "language/words/binary_grammar.hpp"
#include "language/words/listing.hpp"

namespace derivo {
namespace {

Json shape_obstacles_json(const Grammar& grammar) {
    const auto obstacle = [&](RuleShape shape) {
        const std::optional<RuleIndex> rule = first_rule_without(shape, grammar);
        return rule ? rule_json(grammar.rules()[*rule], grammar.vocabulary()) : Json();
    };
    return {{"nonShrinking", obstacle(RuleShape::non_shrinking)},
            {"inContext", obstacle(RuleShape::in_context)},
            {"contextFree", obstacle(RuleShape::context_free)},
            {"rightLinear", obstacle(RuleShape::right_linear)},
            {"leftLinear", obstacle(RuleShape::left_linear)}};
}

Json indexed_rule_json(RuleIndex rule, const ContextFreeGrammar& grammar) {
    return rule == Marking::no_rule ? Json()
                                    : rule_json(grammar.rules()[rule].as_rule(), grammar.vocabulary());
}

Json breaches_json(const ContextFreeGrammar& grammar, StartOnRight start) {
    const auto breach = [&](NormalForm form) -> Json {
        const std::optional<Breach> found = first_breach(form, grammar, start);
        if (!found) return {};
        return {{"rule", indexed_rule_json(found->rule, grammar)},
                {"reason", found->reason.text},
                {"symbol", grammar.vocabulary().name(found->symbol)}};
    };
    return {{"clean", breach(NormalForm::clean)},
            {"wellFormed", breach(NormalForm::well_formed)},
            {"chomsky", breach(NormalForm::chomsky)},
            {"greibach", breach(NormalForm::greibach)}};
}

void add_marking(const char* name, const Marking& marking, const ContextFreeGrammar& grammar, Json& report) {
    std::vector<Variable> marked = grammar.variables();
    std::erase_if(marked, [&](Variable variable) { return !marking.contains(variable); });
    report[name] = names_json(marked, grammar.vocabulary());
    Json& rounds = report["rounds"][name] = Json::array();
    // One long rule can reach every variable, so each is given once, with all that it marks.
    for (const std::vector<Variable>& round : marking.rounds) {
        Json& marks = rounds.emplace_back(Json::array());
        for (std::size_t i = 0; i < round.size(); ++i) {
            const RuleIndex rule = marking.rule_of[round[i]];
            if (i == 0 || rule != marking.rule_of[round[i - 1]])
                marks.push_back(
                    Json{{"rule", indexed_rule_json(rule, grammar)}, {"variables", Json::array()}});
            marks.back()["variables"].push_back(grammar.vocabulary().name(round[i]));
        }
    }
}

Json followed_forms_json(const std::vector<FollowedForm>& forms, const Vocabulary& vocabulary) {
    Json steps = Json::array();
    for (const auto& [form, place, leap] : forms)
        steps.push_back(Json{{"form", names_json(form, vocabulary)}, {"place", place}, {"leap", leap}});
    return steps;
}

Json recursion_json(RecursionKind kind, const ContextFreeGrammar& grammar) {
    // A derivation is about as large as the grammar at worst, so a large grammar gets fewer.
    const Recursion found = recursion(kind, grammar, grammar.rules().size() > 1'000 ? 1 : 4);
    Json derivations = Json::array();
    for (const auto& forms : found.derivations)
        derivations.push_back(followed_forms_json(forms, grammar.vocabulary()));
    return {{"variables", names_json(found.variables, grammar.vocabulary())},
            {"derivations", std::move(derivations)}};
}

Json variable_graph_json(const Finiteness& found, const ContextFreeGrammar& grammar) {
    const Vocabulary& vocabulary = grammar.vocabulary();
    const auto key = [](const Occurrence& arc) {
        return std::uint64_t{arc.head.index} << 32 | arc.variable.index;
    };
    Json arcs = Json::array();
    boost::unordered_flat_map<std::uint64_t, std::uint32_t> places;
    for (const Occurrence& arc : found.arcs) {
        if (!places.emplace(key(arc), static_cast<std::uint32_t>(arcs.size())).second) continue;
        arcs.push_back(Json{
            {"from", vocabulary.name(arc.head)}, {"to", vocabulary.name(arc.variable)}, {"onCycle", false}});
    }
    for (const Occurrence& arc : found.cycle) arcs[places[key(arc)]]["onCycle"] = true;
    return {
        {"variables", names_json(found.variables, vocabulary)},
        {"arcs", std::move(arcs)},
        {"cyclic", found.cyclic},
        {"pump",
         found.cycle.empty() ? Json() : followed_forms_json(forms_along(found.cycle, grammar), vocabulary)}};
}

Json bounded_tree_json(const BoundedTree& tree, const Vocabulary& vocabulary) {
    Json json{{"finished", is_finished(tree)}};
    for (const BoundedNode& node : tree) {
        json["symbols"].push_back(vocabulary.name(node.symbol));
        json["arities"].push_back(node.children);
    }
    return json;
}

} // namespace

Json analyse_call(const Field& request, Budget& budget) {
    const auto start =
        request["options"]["freshStart"].option<StartOnRight>({{"if-needed", StartOnRight::unless_erased},
                                                               {"if-recursive", StartOnRight::never},
                                                               {"never", StartOnRight::always}});
    const Grammar given = grammar_from(request["grammar"]);
    const GrammarType type = type_of(given);
    Json report{{"type", static_cast<int>(type)},
                {"typeByContext", static_cast<int>(type_of(given, RuleShape::in_context))},
                {"obstacles", shape_obstacles_json(given)}};
    for (const char* unknown : {"empty", "finite", "nullable", "generating", "reachable", "rounds",
                                "breaches", "recursion", "graph", "longestLength"})
        report[unknown] = nullptr;
    if (type < GrammarType::context_free) return report;

    const ContextFreeGrammar grammar = as_context_free(given);
    const Marking generating = generating_variables(grammar);
    add_marking("nullable", nullable_variables(grammar), grammar, report);
    add_marking("generating", generating, grammar, report);
    add_marking("reachable", reachable_variables(grammar), grammar, report);
    report["breaches"] = breaches_json(grammar, start);
    report["recursion"]["left"] = recursion_json(RecursionKind::left, grammar);
    report["recursion"]["right"] = recursion_json(RecursionKind::right, grammar);
    report["recursion"]["selfEmbedding"] = recursion_json(RecursionKind::self_embedding, grammar);

    const Finiteness found = finiteness(grammar);
    const bool empty = !generating.contains(grammar.start());
    report["empty"] = empty;
    report["finite"] = found.cycle.empty();
    report["graph"] = variable_graph_json(found, grammar);
    if (!empty && found.cycle.empty()) report["longestLength"] = *binary_grammar(grammar, budget).longest;
    return report;
}

Json emptiness_call(const Field& request, Budget& budget) {
    const ContextFreeGrammar grammar = alphabetised(context_free_grammar_from(request["grammar"]));
    const std::optional<std::uint64_t> shortest = binary_grammar(grammar, budget).shortest();
    Json result{{"empty", !shortest}, {"trees", Json::array()}, {"levels", Json::array()}};
    if (shortest) {
        result["shortestLength"] = *shortest;
        Budget allowed = budget.portion(200'000'000);
        for (const Word& word : list_words(grammar, {shortest, 0, 1}, allowed).words) {
            result["shortest"] = names_json(word, grammar.vocabulary());
            result["trees"] = witness_trees_json(grammar, word, 1, budget);
        }
    }
    const BoundedTrees bounded = bounded_trees(grammar);
    for (const std::vector<BoundedTree>& level : bounded.levels) {
        Json& trees = result["levels"].emplace_back(Json::array());
        for (const BoundedTree& tree : level) trees.push_back(bounded_tree_json(tree, grammar.vocabulary()));
    }
    result["levelsComplete"] = bounded.outcome != BoundedTrees::Outcome::too_many;
    return result;
}

} // namespace derivo
