#include "calls/calls.hpp"

namespace derivo {

Calls predictive_calls() {
    return {};
}

} // namespace derivo
