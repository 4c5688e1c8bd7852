#include "calls/calls.hpp"

namespace derivo {

Calls closure_calls() {
    return {};
}

} // namespace derivo
