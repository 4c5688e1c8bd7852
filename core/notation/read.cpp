#include "notation/read.hpp"

#include "notation/file_text.hpp"
#include "notation/formats/formats.hpp"
#include "notation/formats/xml.hpp"
#include "notation/layout/arrows.hpp"
#include "notation/layout/declarations.hpp"
#include "notation/layout/find_rules.hpp"
#include "notation/layout/unwrap.hpp"
#include "notation/limit.hpp"
#include "notation/markup/markup.hpp"
#include "notation/rewrite/ranges.hpp"
#include "notation/rewrite/rewrite.hpp"
#include "notation/scan.hpp"
#include "notation/symbols/decide_symbols.hpp"

namespace derivo::notation {
namespace {

/// Of rules as people write them.
Outline outline_of_prose(const Text& text, const ReadOptions& options, Report& report) {
    const bool in_latex = is_latex(text);
    std::vector<Lexeme> lexemes =
        scan(without_latex(without_markdown(text, in_latex, options, report), in_latex), options, report);

    Outline outline{take_declarations(lexemes, report)};
    find_arrows(lexemes, report);
    drop_labels(lexemes, report);
    drop_titles(lexemes, report);
    drop_remarks(lexemes, outline.declared, options, report);
    drop_closers(lexemes, outline.declared, options, report);
    outline.rules = find_rules(lexemes, options, report);

    join_marks(outline, options, report);
    join_names(outline, report);
    const bool is_chosen = options.notation != Notation::automatic && options.notation <= Notation::ebnf;
    outline.notation = is_chosen                  ? options.notation
                       : is_ebnf(outline, report) ? Notation::ebnf
                                                  : Notation::plain;
    read_separators(outline, options, report);
    expand_ranges(outline, options, report);
    if (outline.notation == Notation::ebnf && !report.failed()) expand_ebnf(outline, options, report);
    return outline;
}

Outline outline_of(std::string_view source, const Text& text, const ReadOptions& options, Report& report) {
    if (looks_like_xml(source)) return read_jflap(source, options, report);
    const std::optional<Text> linked = text_in_link(text, report);
    std::optional<Outline> of_tool = linked ? read_tool_text(*linked, {Notation::grammophone}, report)
                                            : read_tool_text(text, options, report);
    return of_tool ? std::move(*of_tool) : outline_of_prose(text, options, report);
}

Reading reading_of(std::string_view source, const ReadOptions& options, Report report) {
    Reading reading;
    if (source.size() > text_size.most) report_limit({}, report);
    if (source.starts_with("%PDF-")) report.error("file-is-pdf"_code, {});
    const Text text = report.failed() ? Text() : decode(source, report);
    if (!report.failed()) {
        const Outline outline = outline_of(source, text, options, report);
        reading.notation = outline.notation;
        reading.grammar = decide_symbols(outline, options, report);
    }
    reading.diagnostics = report.diagnostics();
    reading.tokens = report.tokens();
    locate(reading.diagnostics, text);
    return reading;
}

} // namespace

Reading read(std::string_view source, const ReadOptions& options) {
    return reading_of(source, options, {});
}

Reading read_file(std::string_view bytes, const ReadOptions& options) {
    Report report;
    const FileText file = file_text(bytes.substr(0, text_size.most + 1));
    if (bytes.size() > text_size.most && file.fault.value_or("not-text"_code) == "not-text"_code) {
        report_limit({}, report);
    } else if (file.fault) {
        report.error(*file.fault, {});
    }
    if (file.is_guess) report.note("encoding-guessed"_code, {});
    return reading_of(report.failed() ? "" : file.text, options, std::move(report));
}

} // namespace derivo::notation
