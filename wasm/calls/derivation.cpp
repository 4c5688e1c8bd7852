#include "calls/calls.hpp"

namespace derivo {

Calls derivation_calls() {
    return {};
}

} // namespace derivo
