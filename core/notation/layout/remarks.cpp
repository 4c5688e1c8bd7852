#include <algorithm>
#include <string>

#include "notation/layout/unwrap.hpp"
#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

/// 1, 4.2, r1 or ii.
bool is_rule_number(Lexemes text) {
    if (text.size() == 3)
        return text[0].is_number() && text[1].is_sign(".") && text[1].is_glued() && text[2].is_number() &&
               text[2].is_glued();
    return text.size() == 1 && !text[0].letters.empty() &&
           (text[0].is_number() || spellings::has(spellings::roman_numerals, text[0].name) ||
            (text[0].letters.size() > 1 && is_numbered(text[0].letters)));
}

/// The end of an alternative, which looks like a remark.
struct Tail {
    Lexemes lexemes;
    bool is_clear;
};

/// Where a closing { E.val = … } or { print(…) } opens, or 0.
std::size_t action_start(Lexemes side) {
    if (!side.back().is_sign("}")) return 0;
    bool is_code = false;
    for (std::size_t at = side.size() - 2; at > 0 && !side[at].is_sign("}"); --at) {
        if (side[at].is_sign("{")) return is_code && !side[at].is_glued() ? at : 0;
        is_code |= side[at].is_sign(".") && side[at].is_glued() && lexeme_at(side, at + 2).is_in({"= :="});
        is_code |= side[at].name == "print" && side[at + 1].is_sign("(") && side[at + 1].is_glued();
    }
    return 0;
}

class RemarkFinder {
public:
    explicit RemarkFinder(Lexemes lexemes) {
        for (std::size_t at = 1; at < lexemes.size(); ++at) {
            if (lexemes[at].is_arrow()) heads_.insert(lexemes[at - 1].name);
        }
        for (const Lexeme& lexeme : lexemes) glues_ = glues_ || glues_symbols(lexeme, heads_);
        for (Lexemes line; !lexemes.empty(); lexemes = lexemes.subspan(line.size())) {
            line = first_line(lexemes);
            if (line[0].is_bar() || first_arrow(line) < line.size()) take_line(line);
        }
        // Unless every line has one, a bare number is a symbol, and so are brackets that the rules also use.
        const bool on_every_line = lines > 1 && tails_.size() >= lines;
        for (const auto& [tail, is_clear] : tails_) {
            if (is_clear || on_every_line || (!tail[0].is_number() && !brackets_.contains(tail[0].name)))
                remarks.push_back(tail);
        }
    }

    std::vector<Lexemes> remarks;
    /// Those that hold rules.
    std::size_t lines = 0;

private:
    /// How many words could only be of a sentence. None, if anything there could only be of a rule.
    [[nodiscard]] std::size_t stray_words(Lexemes text) const {
        std::size_t count = 0;
        for (const Lexeme& one : text) {
            const bool is_head = heads_.contains(one.name);
            if (one.kind == Lexeme::Kind::quoted || one.kind == Lexeme::Kind::angled ||
                (is_head && one.is_prose()))
                return 0;
            count += one.is_prose() && !one.is_in(spellings::keywords) ? 1 : 0;
        }
        return count;
    }

    void take_line(Lexemes line) {
        ++lines;
        for (std::size_t from = 0, at = 0; at <= line.size(); ++at) {
            if (at < line.size() && !line[at].is_bar() && !line[at].is_arrow()) continue;
            Lexemes symbols = line.subspan(from, at - from);
            if (from > 0 && symbols.size() > 1 && !lexeme_at(line, at).is_arrow())
                symbols = symbols.first(take_remark(symbols, at == line.size()));
            for (const Lexeme& one : symbols) {
                if (one.is_sign("(") || one.is_sign("[")) brackets_.insert(one.name);
            }
            from = at + 1;
        }
    }

    /// Gives how many lexemes come before the remark. Only a number may stand before a bar.
    std::size_t take_remark(Lexemes side, bool ends_line) {
        std::size_t first_space = 0;
        std::size_t last_space = 0;
        std::size_t opening = 0;
        std::size_t widest = 0;
        std::size_t width = 1;
        for (std::size_t at = 1; at < side.size(); ++at) {
            if (side[at].is_glued()) continue;
            if (first_space == 0) first_space = at;
            last_space = at;
            if (side[at].is_sign(side.back().name == ")" ? "(" : "[") && side.back().is_in({") ]"}))
                opening = at;
            if (side[at].spaces >= width) widest = side[at].spaces > width ? at : 0;
            width = std::max(width, side[at].spaces);
        }
        const auto take = [&](std::size_t at, bool is_clear) {
            tails_.push_back({side.subspan(at), is_clear});
            return at;
        };
        if (opening > 0 && side[opening + 1].is_glued()) {
            const Lexemes inside = side.subspan(opening + 1, side.size() - opening - 2);
            const bool is_set_off = opening == widest;
            // In "print (value)" and "x + (1)" the brackets belong to what is before them.
            const Lexeme& before = side[opening - 1];
            const bool is_argument =
                !is_set_off && (before.is_prose() || before.is_in(spellings::keywords) ||
                                (before.kind == Lexeme::Kind::sign && opening > 1 && !before.is_glued() &&
                                 !before.is_in(spellings::closing_brackets)));
            if (is_rule_number(inside) && !heads_.contains(inside[0].name) &&
                (!is_argument || inside.size() > 1))
                return take(opening, is_set_off && width > 3);
            if (ends_line && stray_words(inside) > (is_argument ? 1 : 0)) return take(opening, is_set_off);
        }
        if (!ends_line || first_space == 0) return side.size();
        const Lexemes last = side.subspan(last_space);
        if (last[0].is_number() && is_rule_number(last) &&
            (last.size() > 1 || (last_space == widest && width > 2)))
            return take(last_space, false);
        if (const std::size_t action = action_start(side)) return take(action, true);
        if (widest > 0 && widest < last_space && stray_words(side.subspan(widest)) > 0)
            return take(widest, true);
        const bool follows_symbols = glues_ && !side[0].is_prose() && !side[0].is_in(spellings::keywords);
        return follows_symbols && stray_words(side.subspan(first_space)) > 1 ? take(first_space, true)
                                                                             : side.size();
    }

    NameSet heads_;
    /// Whether symbols are glued, so that spaced words are out of place.
    bool glues_ = false;
    NameSet brackets_;
    std::vector<Tail> tails_;
};

} // namespace

void drop_remarks(std::vector<Lexeme>& lexemes, const Declarations& declared, const ReadOptions& options,
                  Report& report) {
    const RemarkFinder finder(lexemes);
    NameSet terminals;
    if (declared.terminals) {
        for (const Lexeme& terminal : *declared.terminals) terminals.insert(terminal.name);
    }
    bool counts_up = finder.lines > 1 && finder.remarks.size() >= finder.lines;
    std::size_t number = counts_up && lexeme_at(finder.remarks[0], 1).name == "0" ? 0 : 1;
    for (const Lexemes remark : finder.remarks) {
        if (options.meaning_of(remark[0].name) == Meaning::terminal) return;
        counts_up &= remark.size() == 3 && remark[1].name == std::to_string(number++);
    }
    std::vector<bool> flagged(lexemes.size());
    for (const Lexemes remark : finder.remarks) {
        const auto is_declared = [&](const Lexeme& one) { return terminals.contains(one.name); };
        if (std::all_of(remark.begin(), remark.end(), is_declared)) continue;
        report.add(counts_up ? Severity::note : Severity::warning,
                   counts_up ? "numbers-ignored"_code : "remark-ignored"_code, span_of(remark),
                   {remark[0].name}, {Meaning::terminal});
        for (const Lexeme& one : remark) flagged[&one - lexemes.data()] = true;
    }
    drop(lexemes, flagged, Role::comment, report);
}

} // namespace derivo::notation
