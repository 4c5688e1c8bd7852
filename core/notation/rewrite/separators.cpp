#include <algorithm>

#include "notation/rewrite/rewrite.hpp"
#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

/// What the right sides show of one sign.
struct SignSurvey {
    const Lexeme* first = nullptr;
    /// The first in a rule that has no bar.
    const Lexeme* first_without_bar = nullptr;
    bool beside_empty = false;
    bool has_bars = false;
    bool has_arithmetic = false;
    bool has_quotes = false;
    /// As when each alternative has a line of its own.
    bool repeats_heads = false;

    SignSurvey(std::string_view sign, const Outline& outline) {
        bool occurs = false;
        for_each_on_right(outline, [&](const Lexeme& lexeme, bool) { occurs |= lexeme.is_sign(sign); });
        if (!occurs) return;
        NameSet heads;
        for (const WrittenRule& rule : outline.rules) {
            repeats_heads |= !heads.insert(as_written(rule.left)).second;
            const bool has_bar = std::any_of(rule.right.begin(), rule.right.end(),
                                             [](const Lexeme& one) { return one.is_bar(); });
            has_bars |= has_bar;
            for (std::size_t at = 0; at < rule.right.size(); ++at) {
                const Lexeme& lexeme = rule.right[at];
                has_arithmetic |= lexeme.is_in(spellings::arithmetic_signs);
                has_quotes |= lexeme.kind == Lexeme::Kind::quoted;
                if (!lexeme.is_sign(sign)) continue;
                if (first == nullptr) first = &lexeme;
                if (first_without_bar == nullptr && !has_bar) first_without_bar = &lexeme;
                const Lexeme& next = lexeme_at(rule.right, at + 1);
                beside_empty |= next.kind == Lexeme::Kind::empty || next.is_in(spellings::empty_words) ||
                                lexeme_at(rule.right, at - 1).kind == Lexeme::Kind::empty;
            }
        }
    }
};

Meaning meaning_of_slash(const Outline& outline, Report& report) {
    const SignSurvey slash("/", outline);
    if (slash.first == nullptr || outline.declared.has_terminal("/")) return Meaning::terminal;
    const bool is_or = slash.beside_empty || (!slash.has_bars && !slash.repeats_heads) ||
                       (outline.declared.terminals && !slash.has_arithmetic);
    if (is_or) {
        report.warn("sign-as-or"_code, slash.first->span, {"/"}, {Meaning::terminal});
    } else if (slash.first_without_bar != nullptr && !slash.has_arithmetic) {
        report.warn("sign-not-or"_code, slash.first_without_bar->span, {"/"}, {Meaning::bar});
    }
    return is_or ? Meaning::bar : Meaning::terminal;
}

/// Commas are punctuation only if they stand between every two symbols, and do more than build a list.
Meaning meaning_of_comma(const Outline& outline, Report& report) {
    const SignSurvey comma(",", outline);
    if (comma.first == nullptr || outline.declared.has_terminal(",")) return Meaning::terminal;
    const NameSet heads = outline.heads();
    bool parts_all = true;
    bool only_lists = true;
    bool has_glued = false;
    for (const WrittenRule& rule : outline.rules) {
        for (const auto& [side, opener] : rule.alternatives()) {
            for (std::size_t at = 0; at < side.size(); ++at) {
                parts_all &= side[at].is_sign(",") == (at % 2 == 1) && side.size() % 2 == 1;
                has_glued |= !heads.contains(side[at].name) && side[at].letters.size() > 1 &&
                             std::any_of(side[at].letters.begin(), side[at].letters.end(), is_capital_letter);
            }
            const bool is_list =
                side.size() == 3 && (side[0].name == rule.left[0].name || side[2].name == rule.left[0].name);
            only_lists &= side.size() < 2 || is_list;
        }
    }
    const Span span = comma.first->span;
    if (parts_all && !comma.has_bars && (comma.beside_empty || has_glued) &&
        !(only_lists && comma.repeats_heads)) {
        report.warn("sign-as-or"_code, span, {","}, {Meaning::terminal, Meaning::punctuation});
        return Meaning::bar;
    }
    if (!parts_all || has_glued) return Meaning::terminal;
    if (only_lists && !comma.has_quotes && !outline.declared.terminals) {
        report.note("comma-as-terminal"_code, span, {","}, {Meaning::punctuation});
        return Meaning::terminal;
    }
    report.warn("comma-parts-symbols"_code, span, {","}, {Meaning::terminal, Meaning::bar});
    return Meaning::punctuation;
}

/// In "S → aSb or ab" the only spaces are those round the word.
void read_or_words(std::vector<Lexeme>& side, const NameSet& heads, const ReadOptions& options,
                   Report& report) {
    std::vector<std::size_t> words;
    for (std::size_t at = 1; at < side.size(); ++at) {
        if (side[at].is_bar()) return;
        if (side[at].is_glued()) continue;
        if (!spellings::has(spellings::or_words, side[at].name) || side[at].kind == Lexeme::Kind::quoted ||
            at + 1 == side.size() || side[at + 1].is_glued())
            return;
        words.push_back(at++);
    }
    const auto glues = [&](const Lexeme& one) { return glues_symbols(one, heads); };
    if (words.empty() || std::none_of(side.begin(), side.end(), glues)) return;
    for (const std::size_t at : words) {
        if (options.meaning_of(side[at].name)) continue;
        report.warn("sign-as-or"_code, side[at].span, {side[at].name}, {Meaning::terminal});
        side[at] = {Lexeme::Kind::bar, Lexeme::Gap::space, "|", side[at].span};
    }
}

} // namespace

void read_separators(Outline& outline, const ReadOptions& options, Report& report) {
    const Meaning slash =
        options.meaning_of("/") ? *options.meaning_of("/") : meaning_of_slash(outline, report);
    const Meaning comma = options.meaning_of(",")              ? *options.meaning_of(",")
                          : outline.notation == Notation::ebnf ? Meaning::terminal
                                                               : meaning_of_comma(outline, report);
    const NameSet heads = outline.heads();
    for (WrittenRule& rule : outline.rules) {
        read_or_words(rule.right, heads, options, report);
        for (Lexeme& lexeme : rule.right) {
            const auto meaning = lexeme.is_sign("/")   ? slash
                                 : lexeme.is_sign(",") ? comma
                                                       : options.meaning_of(lexeme.name);
            if (meaning == Meaning::bar) lexeme.kind = Lexeme::Kind::bar;
            if (lexeme.is_bar() || meaning == Meaning::punctuation)
                report.mark(Role::punctuation, lexeme.span);
        }
        if (comma == Meaning::punctuation)
            std::erase_if(rule.right, [](const Lexeme& lexeme) { return lexeme.is_sign(","); });
    }
}

} // namespace derivo::notation
