#include "language/closure/triples.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <utility>

#include "language/closure/spans.hpp"

namespace derivo {
namespace {

using automata::State;

/// A body with k symbols that can each end in several states has up to states^(k+1) readings. Where that is
/// many, it is cut into pieces with two such symbols. Gives the operand's rules as they then stand.
std::vector<Production> cut_branching_bodies(Workbench& bench, const automata::Nfa& automaton) {
    ByTerminal<bool> has_choices(bench.given().terminals().size());
    for (const auto& moves : moves_by_state(automaton)) {
        ByTerminal<bool> seen(has_choices.size());
        for (const automata::MoveIndex move : moves) {
            const Terminal read = *automaton.moves[move].read;
            if (seen[read]) has_choices[read] = true;
            seen[read] = true;
        }
    }
    const auto branches = [&](Symbol symbol) {
        return symbol.is_variable() || has_choices[symbol.terminal()];
    };

    std::vector<Production> rules;
    bench.builder().begin("closure-cut"_code);
    for (const Production& rule : bench.given().rules()) {
        auto left = std::count_if(rule.body.begin(), rule.body.end(), branches);
        if (left <= 2 || std::pow(automaton.states.size() + 1, left + 1) <= 256) {
            rules.push_back(rule);
            continue;
        }
        std::vector<Production> pieces{{rule.head, {}}};
        for (const Symbol symbol : rule.body) {
            pieces.back().body.push_back(symbol);
            if (!branches(symbol) || --left < 2) continue;
            const Variable rest = bench.builder().new_variable();
            pieces.back().body.emplace_back(rest);
            pieces.push_back({rest, {}});
        }
        rules.insert(rules.end(), pieces.begin(), pieces.end());
        bench.builder().apply(
            {.code = "body-cut"_code, .symbols = {rule.head}, .removed = {rule}, .added = std::move(pieces)});
    }
    return rules;
}

/// The triples met so far, in order, each with a variable named like A01.
class TripleNames {
public:
    struct Triple {
        Variable variable;
        State from;
        State to;
        Variable name;
    };

    TripleNames(Builder& builder, State states) : builder_(builder), states_(states) {}

    Variable of(Variable variable, State from, State to) {
        const auto [entry, is_new] =
            places_.try_emplace((variable.index * states_ + from) * states_ + to, met_.size());
        if (is_new) {
            std::string name = builder_.vocabulary().name(variable);
            if (name.back() < 'A') name += '_';
            name = primed_until_free(name + padded(from) + padded(to), builder_.vocabulary());
            met_.push_back({variable, from, to, builder_.named_variable(name)});
        }
        return met_[entry->second].name;
    }

    [[nodiscard]] const std::vector<Triple>& met() const { return met_; }

private:
    [[nodiscard]] std::string padded(State state) const {
        const std::string digits = std::to_string(state);
        return std::string(std::to_string(states_ - 1).size() - digits.size(), '0') + digits;
    }

    Builder& builder_;
    std::uint64_t states_;
    std::unordered_map<std::uint64_t, std::size_t> places_;
    std::vector<Triple> met_;
};

} // namespace

void apply_triples(Workbench& bench, const Transducer& transducer) {
    const automata::Nfa& automaton = transducer.automaton;
    Builder& builder = bench.builder();
    std::vector<Production> rules = cut_branching_bodies(bench, automaton);
    const ContextFreeGrammar grammar(builder.vocabulary(), bench.given().start(), std::move(rules));
    const Spans spans(grammar, automaton, builder.budget());
    TripleNames names(builder, automaton.states.size());

    std::vector<Form> ways_to_accept;
    for (State state = 0; state < automaton.states.size(); ++state) {
        if (!automaton.states.is_final(state) || !spans.joins(grammar.start(), automaton.start, state))
            continue;
        ways_to_accept.push_back(transducer.opening);
        ways_to_accept.back().emplace_back(names.of(grammar.start(), automaton.start, state));
    }
    builder.begin("closure-triples"_code);
    if (ways_to_accept.size() == 1 && transducer.opening.empty()) {
        const Variable start = names.met()[0].name;
        builder.apply({.code = "triple-is-start"_code, .symbols = {start}, .start = start});
    } else {
        const Variable start = builder.new_start();
        Step step{.code = ways_to_accept.empty() ? "no-triple-accepts"_code : "triples-start"_code,
                  .symbols = {start},
                  .start = start};
        for (Form& body : ways_to_accept) step.added.push_back({start, std::move(body)});
        builder.apply(std::move(step));
    }

    for (std::size_t next = 0; next < names.met().size(); ++next) {
        const TripleNames::Triple triple = names.met()[next];
        Step step{.code = "triple-rules"_code, .symbols = {triple.name}};
        std::uint64_t size = 0;
        for (const RuleIndex index : grammar.rules_of(triple.variable)) {
            const Production& rule = grammar.rules()[index];
            const std::size_t before = step.added.size();
            spans.each_reading(index, triple.from, triple.to, [&](const std::vector<Spans::Link>& links) {
                Form body;
                for (std::size_t i = 0; i < links.size(); ++i) {
                    if (rule.body[i].is_variable()) {
                        body.emplace_back(names.of(rule.body[i].variable(), links[i].from, links[i].to));
                    } else {
                        const Form& written = transducer.writes[links[i].move];
                        body.insert(body.end(), written.begin(), written.end());
                    }
                }
                builder.budget().spend(links.size());
                builder.require_room(step.added.size(), size += body.size());
                step.added.push_back({triple.name, std::move(body)});
            });
            if (step.added.size() > before) step.because.push_back(rule);
        }
        builder.apply(std::move(step));
    }
    if (!grammar.rules().empty())
        builder.apply({.code = "operand-rules-removed"_code, .removed = grammar.rules()});
}

} // namespace derivo
