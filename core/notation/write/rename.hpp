// Gives new names to the symbols whose own a format cannot hold.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "notation/write/write.hpp"

namespace derivo::notation {

struct Naming {
    bool (*fits)(const std::string& name, bool is_variable);
    /// A name that fits, different for each attempt. From attempt 1 on it should not depend on the name,
    /// which keeps renaming linear.
    std::string (*suggest)(const std::string& name, bool is_variable, std::size_t attempt);
};

/// The letters and digits of the name if there are any, and then X1, X2… or t1, t2…
[[nodiscard]] std::string plain_name(const std::string& name, bool is_variable, std::size_t attempt);

/// Keeps symbols and rule indexes, and adds what it changes to the renamings.
[[nodiscard]] Grammar renamed(const Grammar& grammar, Naming naming, std::vector<Renaming>& renamings);

/// A line for each renaming, in a form that is safe in any format's comments: # Ep = "E'".
[[nodiscard]] std::string as_comments(const std::vector<Renaming>& renamings, std::string_view opening,
                                      std::string_view closing = "");

} // namespace derivo::notation
