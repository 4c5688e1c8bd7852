// Why a grammar is not in a normal form: the first rule in the way. Linear in the size of the grammar.
#pragma once

#include <cstdint>
#include <optional>

#include "grammar/code.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

/// In all but the first, only the start may have a λ rule.
enum class NormalForm : std::uint8_t {
    /// No rule A → A and no useless rule.
    clean,
    /// Clean, with no unit rule.
    well_formed,
    /// A → BC or A → a.
    chomsky,
    /// A → aα, where α has only variables.
    greibach,
};

/// When the start may be on a right side, in the forms that restrict λ rules. Courses disagree.
enum class StartOnRight : std::uint8_t { unless_erased, never, always };

struct Breach {
    RuleIndex rule;
    Code reason;
    /// The symbol at fault, or else the rule's head.
    Symbol symbol;
};

[[nodiscard]] std::optional<Breach> first_breach(NormalForm form, const ContextFreeGrammar& grammar,
                                                 StartOnRight start = StartOnRight::unless_erased);

} // namespace derivo
