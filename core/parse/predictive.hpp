// Which deterministic parsers a grammar has. A table without conflicts proves that the grammar is
// unambiguous and its language deterministic. This holds for any context-free grammar: useless rules are
// left out, since they are in no tree. Running out of budget is an answer here, never a refusal.
#pragma once

#include <cstdint>
#include <optional>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

enum class Determinism : std::uint8_t {
    ll1,
    /// LR(1), but not LL(1).
    lr1,
    /// Not LR(1), and so not LL(1). This proves nothing about ambiguity.
    neither,
    /// The budget ran out, or a table grew past its limit.
    unknown,
};

/// Tries the cheapest tables first, and leaves each at its first conflict.
[[nodiscard]] Determinism determinism(const ContextFreeGrammar& grammar, Budget& budget);

/// A class is absent if it is unknown.
struct GrammarClasses {
    std::optional<bool> ll1;
    std::optional<bool> lr0;
    std::optional<bool> slr1;
    std::optional<bool> lalr1;
    std::optional<bool> lr1;
};

[[nodiscard]] GrammarClasses grammar_classes(const ContextFreeGrammar& grammar, Budget& budget);

} // namespace derivo
