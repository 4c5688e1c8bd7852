// The operations that rewrite each body by itself. Linear in the size of the result, which is clean.
#pragma once

#include <string>
#include <vector>

#include "language/closure/construction.hpp"

namespace derivo {

/// h(symbol) = word, by name. No symbol of a morphism comes twice.
struct Image {
    std::string symbol;
    std::vector<std::string> word;
};
using Morphism = std::vector<Image>;

struct LanguageImage {
    std::string symbol;
    ContextFreeGrammar language;
};

[[nodiscard]] Construction reverse_of(const ContextFreeGrammar& operand, Budget& budget);

/// Puts a word or a language in the place of each terminal, all at once. With words alone it is a morphism.
/// A terminal with no image stays. Refuses a terminal with two.
[[nodiscard]] Construction substitution_in(const ContextFreeGrammar& operand, const Morphism& words,
                                           const std::vector<LanguageImage>& languages, Budget& budget);

} // namespace derivo
