#include "automata/finite/product.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <utility>
#include <vector>

namespace derivo::automata {
namespace {

bool pair_is_final(bool first, bool second, Accepting accepting) {
    switch (accepting) {
        case Accepting::both:
            return first && second;
        case Accepting::either:
            return first || second;
        case Accepting::only_first:
            return first && !second;
        case Accepting::only_one:
            break;
    }
    return first != second;
}

} // namespace

Dfa product(const Dfa& first, const Dfa& second, Accepting accepting, Budget& budget) {
    Dfa result(first.alphabet());
    std::vector<std::pair<State, State>> pairs;
    boost::unordered_flat_map<std::uint64_t, State> numbers;
    const auto state_of = [&](State p, State q) {
        const auto [entry, is_new] = numbers.try_emplace(std::uint64_t{p} << 32 | q, result.size());
        if (is_new) {
            result.add_state(pair_is_final(first.is_final(p), second.is_final(q), accepting));
            pairs.emplace_back(p, q);
        }
        return entry->second;
    };

    state_of(Dfa::start, Dfa::start);
    for (State state = 0; state < result.size(); ++state) {
        const auto [p, q] = pairs[state];
        for (const Terminal read : result.terminals()) {
            budget.spend(16);
            result.set_next(state, read, state_of(first.next(p, read), second.next(q, read)));
        }
    }
    return result;
}

} // namespace derivo::automata
