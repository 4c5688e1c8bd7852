// The reference for everything else: a language computed straight from its definition.
#pragma once

#include <set>

#include "grammar/grammar.hpp"

namespace derivo::testing {

/// The words up to a length that each variable derives: apply every rule until nothing new appears.
[[nodiscard]] ByVariable<std::set<Word>> naive_languages(const ContextFreeGrammar& grammar,
                                                         std::size_t max_length);

[[nodiscard]] std::set<Word> naive_language(const ContextFreeGrammar& grammar, std::size_t max_length);

} // namespace derivo::testing
