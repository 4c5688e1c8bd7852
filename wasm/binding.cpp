// The whole embind surface: one function from a JSON request to a JSON answer, and the size of the memory.
#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>

#include <string>

#include "answer.hpp"

// Each module names its own, and the linker leaves out the calls that it cannot reach.
#ifndef DERIVO_ANSWER
#define DERIVO_ANSWER answer
#endif

namespace {

std::string answer(const std::string& call, const std::string& request, emscripten::val on_progress) {
    return derivo::DERIVO_ANSWER(call, request, [&](double done) { on_progress(done); });
}

} // namespace

EMSCRIPTEN_BINDINGS(derivo) {
    emscripten::function("answer", &answer);
    emscripten::function("memoryBytes", &emscripten_get_heap_size);
}
