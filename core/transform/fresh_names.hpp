// Short names for new variables, unused by any symbol of the grammar.
#pragma once

#include <cstddef>
#include <string>

#include "grammar/vocabulary.hpp"

namespace derivo {

/// The free capitals, then X1, X2… No candidate is tried twice.
class FreshNames {
public:
    [[nodiscard]] std::string next(const Vocabulary& taken);
    /// Z, then Z1, Z2… for the letter Z. The count is shared by all letters.
    [[nodiscard]] std::string numbered(char letter, const Vocabulary& taken);
    /// A′, A″ or A‴ for A, written with apostrophes; as `next` if those are taken.
    [[nodiscard]] std::string primed(Variable like, const Vocabulary& taken);

private:
    std::size_t tried_ = 0;
    std::size_t last_number_ = 0;
};

/// E0 to replace a start E, and S0 to replace one with a longer name; or the first free number after 0.
[[nodiscard]] std::string fresh_start_name(const Vocabulary& taken, Variable start);

} // namespace derivo
