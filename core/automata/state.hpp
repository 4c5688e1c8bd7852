// What finite and pushdown automata share: states are numbered from 0, and each has a name of its own.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grammar/refusal.hpp"

namespace derivo::automata {

using State = std::uint32_t;

inline constexpr Limit most_states{20'000, "automaton-too-many-states"_code};
inline constexpr Limit most_moves{200'000, "automaton-too-many-moves"_code};

class States {
public:
    /// The state with this name, added if it is new.
    State add(const std::string& name);
    /// A new state: the name itself if it is free, or else its letters and the next free number.
    State add_fresh(const std::string& name);

    [[nodiscard]] std::optional<State> find(const std::string& name) const;
    [[nodiscard]] const std::string& name(State state) const { return names_[state]; }
    [[nodiscard]] State size() const { return static_cast<State>(names_.size()); }

    [[nodiscard]] bool is_final(State state) const { return final_[state]; }
    void set_final(State state, bool is_final = true) { final_[state] = is_final; }

private:
    std::vector<std::string> names_;
    std::vector<bool> final_;
    boost::unordered_flat_map<std::string, State> by_name_;
    /// The last number tried after each stem, so that none is tried twice.
    boost::unordered_flat_map<std::string, State> last_number_;
};

} // namespace derivo::automata
