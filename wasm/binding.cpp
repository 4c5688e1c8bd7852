// The whole embind surface: one stateless function from a JSON request to a JSON answer.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>

#include "answer.hpp"

namespace {

std::string answer(const std::string& call, const std::string& request, emscripten::val on_progress) {
    return derivo::answer(call, request, [&](double done) { on_progress(done); });
}

} // namespace

EMSCRIPTEN_BINDINGS(derivo) {
    emscripten::function("answer", &answer);
}
