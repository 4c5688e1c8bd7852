#include <array>

#include "calls/calls.hpp"
#include "json/grammar_json.hpp"
#include "notation/read.hpp"
#include "notation/write_text.hpp"

namespace derivo {
namespace {

Json diagnostic_json(const notation::Diagnostic& diagnostic) {
    constexpr std::array severities{"error", "warning", "note"};
    return {{"severity", severities[static_cast<std::size_t>(diagnostic.severity)]},
            {"code", diagnostic.code.text},
            {"line", diagnostic.line},
            {"column", diagnostic.column},
            {"from", diagnostic.span.from},
            {"to", diagnostic.span.to},
            {"details", diagnostic.details}};
}

Json token_json(const notation::Token& token) {
    constexpr std::array roles{"variable", "terminal", "empty", "punctuation", "comment"};
    return {{"role", roles[static_cast<std::size_t>(token.role)]},
            {"from", token.span.from},
            {"to", token.span.to}};
}

notation::Reading reading_from(const Field& request) {
    if (!request["bytes"].present()) return notation::read(request["text"].string());
    std::string bytes;
    for (const Field& byte : request["bytes"].elements()) bytes += static_cast<char>(byte.natural());
    return notation::read(bytes, notation::Origin::file);
}

Json answer_read(const Field& request, Budget& /*budget*/) {
    const notation::Reading reading = reading_from(request);
    Json diagnostics = Json::array();
    for (const auto& diagnostic : reading.diagnostics) diagnostics.push_back(diagnostic_json(diagnostic));
    Json tokens = Json::array();
    if (request["options"]["tokens"].boolean_or(false)) {
        for (const auto& token : reading.tokens) tokens.push_back(token_json(token));
    }
    return {{"grammar", reading.grammar ? grammar_json(*reading.grammar) : Json()},
            {"diagnostics", std::move(diagnostics)},
            {"tokens", std::move(tokens)}};
}

Json answer_write(const Field& request, Budget& /*budget*/) {
    const Field options = request["options"];
    const auto write =
        options["format"].option<decltype(&notation::write_text)>({{"text", notation::write_text}});
    return write(grammar_from(request["grammar"]),
                 {options["arrow"].option<std::string_view>({{"→", "→"}, {"->", "->"}, {"::=", "::="}}),
                  options["emptySymbol"].option<std::string_view>({{"λ", "λ"}, {"ε", "ε"}})});
}

} // namespace

Calls notation_calls() {
    return {{"read", answer_read}, {"write", answer_write}};
}

} // namespace derivo
