#include "answer.hpp"

#include <new>

#include "calls/calls.hpp"

namespace derivo {
namespace {

Handler handler_of(std::string_view name, const std::vector<Calls>& areas) {
    for (const Calls& area : areas) {
        for (const Call& call : area) {
            if (call.name == name) return call.handler;
        }
    }
    throw Refusal::invalid("unknown-call"_code, {std::string(name)});
}

std::string_view public_code(Refusal::Kind kind) {
    switch (kind) {
        case Refusal::Kind::limit:
            return "limit";
        case Refusal::Kind::not_context_free:
            return "not-context-free";
        case Refusal::Kind::invalid:
            break;
    }
    return "invalid";
}

std::string text_of(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string refused(const Refusal& refusal) {
    const Json cause{
        {"code", public_code(refusal.kind)}, {"reason", refusal.reason.text}, {"details", refusal.details}};
    return text_of({{"refusal", cause}});
}

std::string answer_among(const std::vector<Calls>& areas, std::string_view call, std::string_view request,
                         Budget::Listener on_progress) {
    try {
        const Handler handler = handler_of(call, areas);
        const Json parsed = Json::parse(request, nullptr, false);
        Budget budget(Budget::standard, std::move(on_progress));
        return "{\"result\":" + text_of(handler(Field(parsed), budget)) + "}";
    } catch (const Refusal& refusal) {
        return refused(refusal);
    } catch (const std::bad_alloc&) {
        return refused({Refusal::Kind::limit, "out-of-memory"_code, {}});
    }
}

} // namespace

std::string answer(std::string_view call, std::string_view request, Budget::Listener on_progress) {
    static const std::vector<Calls> areas{
        notation_calls(),   analysis_calls(),   transform_calls(), parse_calls(),
        derivation_calls(), predictive_calls(), automata_calls(),  language_calls(),
        closure_calls(),    pumping_calls(),    exercise_calls(),
    };
    return answer_among(areas, call, request, std::move(on_progress));
}

std::string answer_at_opening(std::string_view call, std::string_view request, Budget::Listener on_progress) {
    static const std::vector<Calls> areas{notation_calls(), analysis_calls(), parse_calls()};
    return answer_among(areas, call, request, std::move(on_progress));
}

} // namespace derivo
