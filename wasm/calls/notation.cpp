#include "calls/calls.hpp"

namespace derivo {

Calls notation_calls() {
    return {};
}

} // namespace derivo
