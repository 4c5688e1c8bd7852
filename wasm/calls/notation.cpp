#include <array>
#include <span>

#include "calls/calls.hpp"
#include "json/grammar_json.hpp"
#include "notation/file_text.hpp"
#include "notation/limit.hpp"
#include "notation/read.hpp"
#include "notation/write/write.hpp"

namespace derivo {
namespace {

// In the order of their enumerations.
constexpr std::array notation_names{"auto", "plain", "letters",     "words", "ebnf",
                                    "yacc", "nltk",  "grammophone", "jflap"};
constexpr std::array meaning_names{"variable", "terminal", "empty", "symbols", "or", "punctuation"};

template <class Enumeration>
Enumeration enumerator_from(const Field& field, const char* name, std::span<const char* const> names) {
    std::string known;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (field.string() == names[index]) return static_cast<Enumeration>(index);
        known.append(known.empty() ? "" : ", ") += names[index];
    }
    throw Refusal::invalid("unknown-choice"_code, {name, field.string(), known});
}

notation::ReadOptions read_options_from(const Field& field) {
    notation::ReadOptions options;
    if (field["notation"].present())
        options.notation = enumerator_from<notation::Notation>(field["notation"], "notation", notation_names);
    if (field["start"].present()) options.start = field["start"].string();
    if (!field["meanings"].present()) return options;
    for (const auto& [name, meaning] : field["meanings"].members()) {
        if (!name.empty())
            options.meanings[name] = enumerator_from<notation::Meaning>(meaning, "meanings", meaning_names);
    }
    return options;
}

Json offer_json(const notation::Offer& offer, const std::vector<std::string>& details) {
    Json options;
    if (const auto* meaning = std::get_if<notation::Meaning>(&offer)) {
        options["meanings"][details.front()] = meaning_names[static_cast<std::size_t>(*meaning)];
    } else if (const auto* other = std::get_if<notation::Notation>(&offer)) {
        options["notation"] = notation_names[static_cast<std::size_t>(*other)];
    } else {
        options["start"] = details.back();
    }
    return options;
}

Json diagnostic_json(const notation::Diagnostic& diagnostic) {
    Json offers = Json::array();
    for (const notation::Offer& offer : diagnostic.offers)
        offers.push_back(offer_json(offer, diagnostic.details));
    constexpr std::array severities{"error", "warning", "note"};
    return {{"severity", severities[static_cast<std::size_t>(diagnostic.severity)]},
            {"code", diagnostic.code.text},
            {"line", diagnostic.line},
            {"column", diagnostic.column},
            {"from", diagnostic.span.from},
            {"to", diagnostic.span.to},
            {"details", diagnostic.details},
            {"otherReadings", std::move(offers)}};
}

Json token_json(const notation::Token& token) {
    constexpr std::array roles{"variable", "terminal", "empty", "punctuation", "comment"};
    return {{"role", roles[static_cast<std::size_t>(token.role)]},
            {"from", token.span.from},
            {"to", token.span.to}};
}

/// Of a file past the limit only the opening is sent, which is enough to say what it is.
std::string file_bytes_from(const Field& request) {
    std::string bytes;
    for (const Field& byte : request["bytes"].elements()) bytes += static_cast<char>(byte.natural());
    if (request["isCut"].boolean_or(false)) bytes.resize(notation::text_size.most + 1, ' ');
    return bytes;
}

notation::Reading reading_from(const Field& request) {
    const notation::ReadOptions options = read_options_from(request["options"]);
    if (!request["bytes"].present()) return notation::read(request["text"].string(), options);
    return notation::read_file(file_bytes_from(request), options);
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
            {"tokens", std::move(tokens)},
            {"notation", notation_names[static_cast<std::size_t>(reading.notation)]}};
}

Json answer_decode(const Field& request, Budget& /*budget*/) {
    const std::string bytes = file_bytes_from(request);
    const notation::FileText file = notation::file_text(bytes);
    if (file.fault && *file.fault != "not-text"_code) throw Refusal::invalid(*file.fault);
    if (bytes.size() > notation::text_size.most)
        throw Refusal::limit("file-too-large"_code, notation::text_size.most / notation::megabyte);
    if (file.fault) throw Refusal::invalid(*file.fault);
    return {{"text", file.text}, {"guessed", file.is_guess}};
}

notation::Written written_from(const Field& request) {
    using notation::Format;
    const Field options = request["options"];
    const auto format = options["format"].option<Format>({{"text", Format::text},
                                                          {"bnf", Format::bnf},
                                                          {"latex", Format::latex},
                                                          {"jflap", Format::jflap},
                                                          {"nltk", Format::nltk},
                                                          {"grammophone", Format::grammophone}});
    const auto arrow = options["arrow"].option<std::string_view>({{"→", "→"}, {"->", "->"}, {"::=", "::="}});
    const auto empty = options["emptySymbol"].option<std::string_view>({{"λ", "λ"}, {"ε", "ε"}});
    return notation::write(grammar_from(request["grammar"]), {format, arrow, empty});
}

Json answer_write(const Field& request, Budget& /*budget*/) {
    return written_from(request).text;
}

Json answer_write_with_notes(const Field& request, Budget& /*budget*/) {
    const notation::Written written = written_from(request);
    Json renamings = Json::array();
    for (const auto& [from, to] : written.renamings) renamings.push_back({{"from", from}, {"to", to}});
    Json notes = Json::array();
    for (const Code note : written.notes) notes.push_back(note.text);
    return {{"text", written.text}, {"renamings", std::move(renamings)}, {"notes", std::move(notes)}};
}

} // namespace

Calls notation_calls() {
    return {{"read", answer_read},
            {"decode", answer_decode},
            {"write", answer_write},
            {"writeWithNotes", answer_write_with_notes}};
}

} // namespace derivo
