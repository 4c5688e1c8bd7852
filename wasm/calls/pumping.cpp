#include "calls/calls.hpp"

namespace derivo {

Calls pumping_calls() {
    return {};
}

} // namespace derivo
