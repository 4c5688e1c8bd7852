#include "calls/calls.hpp"

namespace derivo {

Calls automata_calls() {
    return {};
}

} // namespace derivo
