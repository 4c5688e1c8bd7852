#include "calls/calls.hpp"

namespace derivo {

Calls exercise_calls() {
    return {};
}

} // namespace derivo
