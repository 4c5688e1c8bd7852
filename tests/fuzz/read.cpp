// Any bytes give a grammar or an error, with places inside the text, and a grammar survives being written.
// Links: core/grammar core/notation core/notation/formats core/notation/layout core/notation/markup
// Links: core/notation/rewrite core/notation/symbols core/notation/write
// Seeds: tests/cases/notation-forms.txt
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "grammar/refusal.hpp"
#include "notation/file_text.hpp"
#include "notation/read.hpp"
#include "notation/write/typesetting.hpp"
#include "notation/write/write.hpp"

#include <utf8.h>

namespace derivo::notation {
namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

/// The last byte picks them, so that a sample of text is a seed as it stands.
ReadOptions options_picked_by(std::uint8_t byte) {
    if (byte < 0x80) return {};
    if (byte < 0x90) return {static_cast<Notation>(byte % 9), "A"};
    constexpr const char* names[] = {"a", "S",  "ab", ",",  "/",  ";",   "#", "*", "λ", "\\",
                                     "[", "->", "|",  "AB", "id", "...", "(", "A", "."};
    return {Notation::automatic, {}, {{names[(byte - 0x90) / 6], static_cast<Meaning>(byte % 6)}}};
}

void check_reading(std::string_view bytes, const ReadOptions& options) {
    const Reading reading = read_file(bytes, options);
    const std::size_t length = std::max<std::size_t>(file_text(bytes).text.size(), 1);
    bool has_error = false;
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        has_error |= diagnostic.severity == Severity::error;
        require(diagnostic.span.from <= diagnostic.span.to && diagnostic.span.to <= length);
        require(diagnostic.offers.empty() || !diagnostic.details.empty());
        for (const std::string& detail : diagnostic.details) require(utf8::is_valid(detail));
    }
    std::uint32_t end = 0;
    for (const Token& token : reading.tokens) {
        require(end <= token.span.from && token.span.to <= length);
        end = token.span.to;
    }
    require(reading.grammar.has_value() != has_error);
    if (!reading.grammar) return;

    const auto format = static_cast<Format>(bytes.size() % 6);
    try {
        const Written written = write(*reading.grammar, {format});
        const Reading again = read(written.text);
        require(again.grammar && again.grammar->rules().size() == reading.grammar->rules().size());
        if (written.renamings.empty() && format <= Format::latex)
            require(reads_back(written.text, *reading.grammar));
    } catch (const Refusal&) {
        require(format > Format::latex);
    }
}

} // namespace
} // namespace derivo::notation

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::uint8_t last = size > 0 ? data[size - 1] : 0;
    derivo::notation::check_reading({reinterpret_cast<const char*>(data), last < 0x80 ? size : size - 1},
                                    derivo::notation::options_picked_by(last));
    return 0;
}
