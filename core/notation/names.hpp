// A set of names that can be looked for at the start of a run of letters.
#pragma once

#include <boost/unordered/unordered_flat_set.hpp>
#include <string>

#include "notation/lexeme.hpp"

namespace derivo::notation {

using NameSet = boost::unordered_flat_set<std::string>;

class Names {
public:
    void add(const std::string& name) {
        names_.insert(name);
        for (std::size_t size = 1; size <= name.size() && size <= longest_glued; ++size) {
            prefixes_.insert(name.substr(0, size));
        }
    }

    [[nodiscard]] bool contains(const std::string& name) const { return names_.contains(name); }

    /// How many letters make the longest name that the letters begin with: 0 if there is none.
    [[nodiscard]] std::size_t longest_at(Letters letters) const {
        std::size_t longest = 0;
        std::string prefix;
        for (std::size_t size = 1; size <= letters.size(); ++size) {
            prefix += letters[size - 1].name;
            if (!prefixes_.contains(prefix)) break;
            if (names_.contains(prefix)) longest = size;
        }
        return longest;
    }

    /// Whether the letters are names from end to end, taking the longest each time.
    [[nodiscard]] bool spell(Letters letters) const {
        while (const std::size_t size = longest_at(letters)) letters = letters.subspan(size);
        return letters.empty();
    }

private:
    /// In bytes. A longer name is found only when it stands apart, which keeps reading linear.
    static constexpr std::size_t longest_glued = 24;

    NameSet names_;
    NameSet prefixes_;
};

} // namespace derivo::notation
