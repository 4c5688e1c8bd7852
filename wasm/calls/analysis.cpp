#include "calls/calls.hpp"

namespace derivo {

Calls analysis_calls() {
    return {};
}

} // namespace derivo
