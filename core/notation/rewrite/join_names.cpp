#include <algorithm>

#include "notation/rewrite/rewrite.hpp"
#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

/// In lexemes.
constexpr std::size_t longest_name = 12;

bool is_bracketed(Lexemes side, std::string_view opening, std::string_view closing) {
    const auto is_edge = [&](const Lexeme& one) {
        return one.is_sign(opening) || one.is_sign(closing) || one.is_bar();
    };
    return side.size() > 2 && side[0].is_sign(opening) && side.back().is_sign(closing) &&
           std::none_of(side.begin() + 1, side.end() - 1, is_edge);
}

/// Words, with spaces, hyphens or dots between them, one of them too long to be glued symbols.
bool is_phrase(Lexemes side, const NameSet& heads) {
    bool has_word = false;
    for (std::size_t at = 0; at < side.size(); ++at) {
        const Lexeme& piece = side[at];
        const bool is_joint = piece.is_in({"- . /"}) && at > 0 && at + 1 < side.size() && piece.is_glued() &&
                              side[at + 1].is_glued();
        if (!is_joint && piece.kind != Lexeme::Kind::run) return false;
        has_word |= piece.is_prose();
        const bool is_hyphenated =
            lexeme_at(side, at - 1).is_sign("-") || lexeme_at(side, at + 1).is_sign("-");
        if (is_joint || is_hyphenated) continue;
        // "if Stmt" and "noun verb" may be left sides of a type 0 grammar.
        if (heads.contains(piece.name) && !piece.is_prose()) return false;
        if (at > 0 && is_capital_letter(piece.letters[0]) != is_capital_letter(side[0].letters[0]) &&
            is_capital_letter(piece.letters[0]))
            return false;
    }
    return side.size() > 1 && has_word;
}

class NameJoiner {
public:
    NameJoiner(const Outline& outline, Report& report) {
        const NameSet heads = outline.heads();
        for (const WrittenRule& rule : outline.rules) {
            if (rule.left.size() > longest_name) continue;
            has_triples_ |= is_bracketed(rule.left, "[", "]");
            if (is_bracketed(rule.left, "<", ">") || is_bracketed(rule.left, "⟨", "⟩")) {
                names_.insert(name_of(rule.left));
            } else if (is_phrase(rule.left, heads)) {
                names_.insert(name_of(rule.left));
                phrase_openings_.insert(rule.left[0].name);
                if (!rule.left[1].is_glued())
                    report.note("words-as-name"_code, span_of(rule.left), {name_of(rule.left)});
            }
        }
    }

    void join(std::vector<Lexeme>& side) const {
        if (names_.empty() && !has_triples_) return;
        std::vector<Lexeme> all;
        for (Lexemes rest = side; !rest.empty();) {
            const Lexemes name = rest.first(name_size(rest));
            all.push_back(name.empty()
                              ? rest[0]
                              : Lexeme{Lexeme::Kind::angled, rest[0].gap, name_of(name), span_of(name)});
            rest = rest.subspan(std::max<std::size_t>(name.size(), 1));
        }
        side = std::move(all);
    }

private:
    static std::string name_of(Lexemes pieces) {
        return as_written(pieces[0].is_in({"< ⟨"}) ? pieces.subspan(1, pieces.size() - 2) : pieces);
    }

    /// Of the longest name that the lexemes begin with.
    [[nodiscard]] std::size_t name_size(Lexemes rest) const {
        const bool is_worded = rest[0].kind == Lexeme::Kind::run && phrase_openings_.contains(rest[0].name);
        if (!is_worded && !rest[0].is_in({"< ⟨ ["})) return 0;
        for (std::size_t size = std::min(rest.size(), longest_name); size > 1; --size) {
            const Lexemes name = rest.first(size);
            if (has_triples_ && is_bracketed(name, "[", "]")) return size;
            const bool is_shaped = is_worded || is_bracketed(name, "<", ">") || is_bracketed(name, "⟨", "⟩");
            if (is_shaped && names_.contains(name_of(name))) return size;
        }
        return 0;
    }

    NameSet names_;
    NameSet phrase_openings_;
    /// As in the grammar of a pushdown automaton.
    bool has_triples_ = false;
};

} // namespace

void join_names(Outline& outline, Report& report) {
    const NameJoiner joiner(outline, report);
    for (WrittenRule& rule : outline.rules) {
        joiner.join(rule.left);
        joiner.join(rule.right);
    }
}

} // namespace derivo::notation
