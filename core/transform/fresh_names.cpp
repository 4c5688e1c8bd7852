#include "transform/fresh_names.hpp"

#include <string_view>

namespace derivo {

std::string FreshNames::next(const Vocabulary& taken) {
    // Last come those that look like a digit or like the start.
    constexpr std::string_view capitals = "ABCDEFGHJKLMNPQRTUVWXYZIOS";
    for (;;) {
        const std::size_t n = tried_++;
        std::string name =
            n < capitals.size() ? std::string(1, capitals[n]) : "X" + std::to_string(n - capitals.size() + 1);
        if (!taken.find(name)) return name;
    }
}

std::string FreshNames::numbered(char letter, const Vocabulary& taken) {
    std::string name(1, letter);
    while (taken.find(name)) name = letter + std::to_string(++last_number_);
    return name;
}

std::string FreshNames::primed(Variable like, const Vocabulary& taken) {
    for (std::string name = taken.name(like); !name.ends_with("'''");) {
        name += '\'';
        if (!taken.find(name)) return name;
    }
    return next(taken);
}

std::string fresh_start_name(const Vocabulary& taken, Variable start) {
    const std::string& old = taken.name(start);
    const std::string letter = old.size() == 1 && old[0] >= 'A' && old[0] <= 'Z' ? old : "S";
    for (std::size_t n = 0;; ++n) {
        std::string name = letter + std::to_string(n);
        if (!taken.find(name)) return name;
    }
}

} // namespace derivo
