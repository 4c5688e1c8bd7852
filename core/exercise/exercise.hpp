// What a student is asked to do.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "grammar/grammar.hpp"
#include "grammar/refusal.hpp"
#include "language/pumping/game.hpp"
#include "parse/search/derivation.hpp"

namespace derivo::limits {
inline constexpr Limit exercise_rules{100, "exercise-too-many-rules"_code};
inline constexpr Limit exercise_symbols{60, "exercise-too-many-symbols"_code};
inline constexpr Limit exercise_body{20, "exercise-rule-too-long"_code};
inline constexpr Limit exercise_table_word{12, "exercise-word-too-long"_code};
inline constexpr Limit exercise_derived_word{40, "exercise-word-too-long"_code};
inline constexpr Limit answer_entries{1'000, "answer-too-many-entries"_code};
} // namespace derivo::limits

namespace derivo::exercise {

/// The numbers go into the seeds, so a new kind goes last.
enum class Kind : std::uint8_t {
    cyk,
    earley,
    nullable,
    generating,
    reachable,
    first_follow,
    clean,
    remove_empty_rules,
    remove_unit_rules,
    remove_left_recursion,
    chomsky,
    greibach,
    write_grammar,
    derive,
    ambiguous_word,
    type,
    pumping,
};

[[nodiscard]] constexpr bool is_transformation(Kind kind) {
    return kind >= Kind::clean && kind <= Kind::greibach;
}

[[nodiscard]] constexpr bool has_word(Kind kind) {
    return kind == Kind::cyk || kind == Kind::earley || kind == Kind::derive;
}

/// Each kind uses a few of the fields.
struct Exercise {
    Kind kind = Kind::cyk;
    /// For write_grammar, the reference if that is a grammar.
    std::optional<Grammar> grammar;
    Word word;
    DerivationOrder order = DerivationOrder::leftmost;
    /// The language as text, in one of two notations.
    std::optional<std::string> regex;
    std::optional<std::string> set_builder;
    /// For write_grammar: the transformation whose form the answer must have.
    std::optional<Kind> form;
    bool unambiguous = false;
    Lemma lemma = Lemma::context_free;
    PumpingSide side = PumpingSide::refuter;
};

} // namespace derivo::exercise
