// Does one form derive another? In a context-free grammar a parser decides it: each variable gets a terminal
// of its own, which stands for leaving it as it is. In any other grammar it takes a search.
#pragma once

#include "parse/search/search.hpp"

namespace derivo {

/// When a parser answers, `forms` is 0.
[[nodiscard]] Search find_derivation(const Grammar& grammar, const Form& from, const Form& target,
                                     const SearchOptions& options, Budget& budget);

} // namespace derivo
