#include "calls/calls.hpp"

namespace derivo {

Calls language_calls() {
    return {};
}

} // namespace derivo
