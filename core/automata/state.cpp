#include "automata/state.hpp"

namespace derivo::automata {

State States::add(const std::string& name) {
    const auto [entry, is_new] = by_name_.try_emplace(name, size());
    if (is_new) {
        names_.push_back(name);
        final_.push_back(false);
        most_states.check(size());
    }
    return entry->second;
}

State States::add_fresh(const std::string& name) {
    const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
    std::string fresh = name;
    while (by_name_.contains(fresh)) fresh = stem + std::to_string(++last_number_[stem]);
    return add(fresh);
}

std::optional<State> States::find(const std::string& name) const {
    const auto entry = by_name_.find(name);
    if (entry == by_name_.end()) return std::nullopt;
    return entry->second;
}

} // namespace derivo::automata
