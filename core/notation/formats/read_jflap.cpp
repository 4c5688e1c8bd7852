#include <algorithm>

#include "notation/characters.hpp"
#include "notation/formats/formats.hpp"
#include "notation/formats/xml.hpp"

namespace derivo::notation {
namespace {

class JflapReader {
public:
    JflapReader(std::string_view source, const ReadOptions& options, Report& report)
        : source_(source), options_(options), report_(report) {}

    void add_rule(const XmlElement& production, Outline& outline) {
        WrittenRule rule;
        rule.arrow = span_from(production.offset, "<production>");
        for (const XmlElement* side : production.children) {
            if (side->name == "left") rule.left = symbols(*side);
            if (side->name == "right") rule.right = symbols(*side);
        }
        // JFLAP saves the blank rows of its table too.
        if (rule.left.empty() && !rule.right.empty())
            report_.error("missing-left-side"_code, rule.arrow, {"<right>"});
        if (rule.left.empty()) return;
        for (Lexeme& lexeme : rule.right) {
            if (options_.meaning_of(lexeme.name) == Meaning::bar) lexeme.kind = Lexeme::Kind::bar;
        }
        if (rule.right.empty()) rule.right.push_back({Lexeme::Kind::empty});
        outline.rules.push_back(std::move(rule));
    }

    /// Precondition: places are asked for in order.
    Span span_from(std::size_t offset, std::string_view text) {
        for (; byte_ < offset; ++byte_) {
            const auto lead = static_cast<unsigned char>(source_[byte_]);
            unit_ += lead >= 0xF0 ? 2 : within(lead, 0x80, 0xBF) ? 0 : 1;
        }
        return {unit_, unit_ + static_cast<std::uint32_t>(
                                   source_.substr(offset).starts_with(text) ? code_points(text).size() : 1)};
    }

private:
    std::vector<Lexeme> symbols(const XmlElement& side) {
        std::vector<Lexeme> lexemes;
        std::size_t offset = source_.find('>', side.offset) + 1;
        for (const char32_t c : code_points(side.text)) {
            if (c != U' ' && is_unprintable(c)) continue;
            const std::string name = encoded(c);
            const Span span = span_from(std::min(offset, source_.size() - 1), name);
            // An entity takes the place of one character.
            const std::size_t entity = source_.substr(std::min(offset, source_.size()), 12).find(';');
            offset += offset < source_.size() && source_[offset] == '&' && entity != std::string_view::npos
                          ? entity + 1
                          : name.size();
            lexemes.push_back({is_capital(c) && c != U'Λ' ? Lexeme::Kind::variable : Lexeme::Kind::quoted,
                               Lexeme::Gap::none, name, span});
            if (options_.meaning_of(name)) continue;
            if (c == U'|') report_.warn("jflap-sign"_code, span, {name}, {Meaning::bar});
            if (c == U' ') report_.warn("jflap-space"_code, span, {name}, {Meaning::punctuation});
            if (spellings::has(spellings::empty_signs, name))
                report_.warn("jflap-sign"_code, span, {name}, {Meaning::empty});
        }
        return lexemes;
    }

    std::string_view source_;
    /// One place, in bytes and in UTF-16.
    std::size_t byte_ = 0;
    std::uint32_t unit_ = 0;
    const ReadOptions& options_;
    Report& report_;
};

} // namespace

Outline read_jflap(std::string_view source, const ReadOptions& options, Report& report) {
    Outline outline{{}, {}, Notation::jflap};
    JflapReader reader(source, options, report);
    try {
        const JflapFile file(source);
        const std::string type = file.type();
        if (type != "grammar") {
            const Code kind = type == "fa" || type == "pda" ? "jflap-automaton"_code
                              : type.starts_with("turing")  ? "jflap-turing"_code
                                                            : "jflap-other"_code;
            report.error(kind, reader.span_from(file.structure().offset, "<structure>"), {type});
            return outline;
        }
        for (const XmlElement* element : file.structure().children) {
            if (element->name == "production") reader.add_rule(*element, outline);
        }
    } catch (const Refusal& refusal) {
        if (refusal.kind == Refusal::Kind::limit) {
            report_limit({}, report);
        } else {
            report.error(refusal.reason, {}, {refusal.details.empty() ? "" : refusal.details[0]});
        }
    }
    if (!outline.rules.empty() && outline.rules[0].left.size() == 1 && outline.rules[0].left[0].is_name())
        outline.declared.start = outline.rules[0].left[0];
    return outline;
}

} // namespace derivo::notation
