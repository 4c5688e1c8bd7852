// Cuts what a move pops or pushes into stack symbols. AZ0 is A and Z0, but 0S0 is 0, S and 0 if S is known
// as a symbol and S0 is not.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "notation/automata/glyphs.hpp"

namespace derivo::notation {

class StackSplitter {
public:
    void know(const std::string& symbol) { known_.insert(symbol); }

    /// The longest known symbol first; failing that, one character, with its digits if it is a capital.
    /// Primes stay with what they follow.
    [[nodiscard]] std::vector<std::string> split(Glyphs glyphs) const;

private:
    std::set<std::string> known_;
};

} // namespace derivo::notation
