#include "calls/calls.hpp"

namespace derivo {

Calls transform_calls() {
    return {};
}

} // namespace derivo
