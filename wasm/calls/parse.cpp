#include "calls/calls.hpp"

namespace derivo {

Calls parse_calls() {
    return {};
}

} // namespace derivo
