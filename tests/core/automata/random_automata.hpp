// Small seeded automata over {a, b}, and their languages straight from the definitions.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "automata/pushdown/pda.hpp"

namespace derivo::testing {

/// DERIVO_SEEDS=100 makes every property try a hundred times as many cases.
inline std::uint32_t automata_seeds(std::uint32_t usual) {
    const char* factor = std::getenv("DERIVO_SEEDS");
    return usual * (factor != nullptr ? std::stoul(factor) : 1);
}

/// Rich in λ moves, with pops and pushes of several lengths.
inline automata::Pda random_pda(std::uint32_t seed) {
    std::mt19937 random(seed);
    const auto below = [&](std::uint32_t bound) { return static_cast<std::uint32_t>(random() % bound); };
    automata::Pda pda;
    for (const char* name : {"a", "b"}) pda.alphabet.add_terminal(name);
    for (const char* name : {"Z", "A"}) pda.stack_alphabet.add_variable(name);
    const std::uint32_t states = 1 + below(3);
    for (std::uint32_t i = 0; i < states; ++i) {
        const automata::State state = pda.states.add("q" + std::to_string(i));
        pda.states.set_final(state, below(2) == 0);
    }
    pda.acceptance = below(2) == 0 ? automata::Acceptance::final_state : automata::Acceptance::empty_stack;
    const bool pops_one = below(2) == 0;
    for (std::uint32_t left = 3 + below(6); left > 0; --left) {
        automata::Pda::Move move{.from = below(states), .to = below(states)};
        if (below(4) > 0) move.read = Terminal{below(2)};
        for (std::uint32_t size = pops_one ? 1 : below(3); size > 0; --size) move.pop.push_back({below(2)});
        for (std::uint32_t size = below(6) % 4; size > 0; --size) move.push.push_back({below(2)});
        pda.add_move(move);
    }
    return pda;
}

inline automata::Nfa random_nfa(std::uint32_t seed) {
    std::mt19937 random(seed);
    const auto below = [&](std::uint32_t bound) { return static_cast<std::uint32_t>(random() % bound); };
    automata::Nfa nfa;
    for (const char* name : {"a", "b"}) nfa.alphabet.add_terminal(name);
    const std::uint32_t states = 1 + below(5);
    for (std::uint32_t i = 0; i < states; ++i) {
        const automata::State state = nfa.states.add("q" + std::to_string(i));
        nfa.states.set_final(state, below(3) == 0);
    }
    nfa.start = below(states);
    for (std::uint32_t left = below(4 * states); left > 0; --left) {
        automata::Nfa::Move move{.from = below(states), .to = below(states)};
        if (below(5) > 0) move.read = Terminal{below(2)};
        nfa.moves.push_back(move);
    }
    return nfa;
}

inline bool naive_accepts(const automata::Nfa& nfa, const Word& word) {
    std::vector<std::vector<bool>> reached(word.size() + 1, std::vector<bool>(nfa.states.size()));
    reached[0][nfa.start] = true;
    for (std::size_t i = 0; i <= word.size(); ++i) {
        for (bool grew = true; grew;) {
            grew = false;
            for (const auto& [from, read, to] : nfa.moves) {
                if (!reached[i][from]) continue;
                if (!read && !reached[i][to]) grew = reached[i][to] = true;
                if (i < word.size() && read == word[i]) reached[i + 1][to] = true;
            }
        }
    }
    for (automata::State state = 0; state < nfa.states.size(); ++state) {
        if (reached.back()[state] && nfa.states.is_final(state)) return true;
    }
    return false;
}

/// The state, what has been read, and the stack.
using PdaConfiguration = std::tuple<automata::State, Word, automata::StackString>;

inline std::optional<PdaConfiguration> after_move(PdaConfiguration now, const automata::Pda::Move& move) {
    auto& [state, read, stack] = now;
    if (state != move.from) return std::nullopt;
    for (const automata::StackSymbol symbol : move.pop) {
        if (stack.empty() || stack[0] != symbol) return std::nullopt;
        stack.erase(stack.begin());
    }
    stack.insert(stack.begin(), move.push.begin(), move.push.end());
    if (move.read) read.push_back(*move.read);
    state = move.to;
    return now;
}

inline bool is_accepting(const automata::Pda& pda, const PdaConfiguration& now) {
    return pda.acceptance == automata::Acceptance::final_state ? pda.states.is_final(std::get<0>(now))
                                                               : std::get<2>(now).empty();
}

/// Where a run ends. Absent if one of its moves cannot be made.
inline std::optional<PdaConfiguration> replayed(const automata::Pda& pda, const automata::Run& run) {
    std::optional<PdaConfiguration> now = PdaConfiguration{pda.start, {}, {pda.bottom}};
    for (const automata::MoveIndex move : run) {
        if (now) now = after_move(*now, pda.moves.at(move));
    }
    return now;
}

inline bool is_accepting_run(const automata::Pda& pda, const automata::Run& run, const Word& word) {
    const std::optional<PdaConfiguration> end = replayed(pda, run);
    return end && std::get<1>(*end) == word && is_accepting(pda, *end);
}

/// The short words accepted by runs whose stack stays low: some of the language, if not all.
inline std::set<Word> naive_pda_words(const automata::Pda& pda, std::size_t length, std::size_t height) {
    std::vector<PdaConfiguration> pending{{pda.start, {}, {pda.bottom}}};
    std::set<PdaConfiguration> seen(pending.begin(), pending.end());
    std::set<Word> words;
    while (!pending.empty()) {
        const PdaConfiguration now = pending.back();
        pending.pop_back();
        if (is_accepting(pda, now)) words.insert(std::get<1>(now));
        for (const automata::Pda::Move& move : pda.moves) {
            const std::optional<PdaConfiguration> next = after_move(now, move);
            if (!next || std::get<1>(*next).size() > length || std::get<2>(*next).size() > height) continue;
            if (seen.insert(*next).second) pending.push_back(*next);
        }
    }
    return words;
}

} // namespace derivo::testing
