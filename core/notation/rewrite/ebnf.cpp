#include <algorithm>

#include "notation/limit.hpp"
#include "notation/rewrite/ebnf_signs.hpp"
#include "notation/rewrite/rewrite.hpp"

namespace derivo::notation {
namespace {

using Side = std::vector<Lexeme>;

class EbnfExpander {
public:
    EbnfExpander(Outline& outline, const ReadOptions& options, Report& report)
        : quoting_(outline), heads_(outline.heads()), names_(heads_), options_(options), report_(report) {
        for_each_on_right(outline, [&](const Lexeme& lexeme, bool) { names_.insert(lexeme.name); });
        std::vector<WrittenRule> written = std::move(outline.rules);
        for (WrittenRule& rule : written) {
            constexpr std::size_t longest_stem = 40;
            stem_ = rule.left[0].name.size() <= longest_stem ? rule.left[0].name : "X";
            const std::size_t place = rules_.size();
            rules_.push_back({std::move(rule.left), rule.arrow, {}});
            if (!expand(rule.right)) break;
            rules_[place].right = std::move(out_);
        }
        outline.rules = std::move(rules_);
    }

private:
    struct Group {
        /// Where it began in the output, and where its bracket closes in the source.
        std::size_t from;
        std::size_t closer;
    };

    [[nodiscard]] bool is_suffix(Lexemes side, std::size_t at) const {
        const Lexeme& sign = lexeme_at(side, at);
        if (!sign.is_in(spellings::ebnf_suffixes) || options_.meaning_of(sign.name)) return false;
        const Lexeme& before = lexeme_at(side, at - 1);
        // In (a|b)*c the star can only be a suffix.
        const bool is_sure =
            quoting_.is_strict() ||
            (sign.is_glued() && (before.is_in(spellings::closing_brackets) || !sign.is_sign("+")) &&
             !quoting_.uses_words);
        return is_sure || looks_like_suffix(side, at);
    }

    /// Replaces the output from a place on by a new variable, which derives it as often as the suffix says.
    void extract(std::size_t from, char suffix, Span span) {
        std::size_t& count = counts_[stem_];
        std::string name = stem_ + std::to_string(++count);
        while (!names_.insert(name).second) name = stem_ + std::to_string(++count);
        const Lexeme variable{Lexeme::Kind::variable, Lexeme::Gap::space, name, {span.from, span.from}};
        const Lexeme bar{Lexeme::Kind::bar, Lexeme::Gap::space, "|", variable.span};
        const Lexemes body = Lexemes(out_).subspan(from);
        Side right;
        for (const Lexeme& lexeme : body) {
            if (lexeme.is_bar() && (suffix == '*' || suffix == '+')) right.push_back(variable);
            right.push_back(lexeme);
        }
        if (suffix == '*' || suffix == '+') right.push_back(variable);
        if (suffix != ' ') right.push_back(bar);
        if (suffix == '+') right.insert(right.end(), body.begin(), body.end());
        if (suffix == '*' || suffix == '?')
            right.push_back({Lexeme::Kind::empty, Lexeme::Gap::space, "", variable.span});
        rules_.push_back({{variable}, variable.span, std::move(right)});
        out_.resize(from);
        out_.push_back(variable);
    }

    /// Gives how many more lexemes it took: one if a suffix follows round brackets.
    std::size_t close(Group group, Lexemes side) {
        const Lexeme& closer = side[group.closer];
        const bool has_suffix = !closer.is_sign("]") && is_suffix(side, group.closer + 1);
        const char suffix = has_suffix            ? side[group.closer + 1].name[0]
                            : closer.is_sign("]") ? '?'
                            : closer.is_sign("}") ? '*'
                                                  : ' ';
        const Lexemes body = Lexemes(out_).subspan(group.from);
        if (suffix != ' ' ||
            std::any_of(body.begin(), body.end(), [](const Lexeme& one) { return one.is_bar(); }))
            extract(group.from, suffix, closer.span);
        if (has_suffix) report_.mark(Role::punctuation, side[group.closer + 1].span);
        return has_suffix ? 1 : 0;
    }

    /// In ab* only b repeats, but in digit* the whole word does.
    void repeat_last(const Lexeme& suffix) {
        Lexeme& last = out_.back();
        if (last.letters.size() > 1 && !heads_.contains(last.name) && !quoting_.uses_words &&
            !last.is_in(spellings::keywords))
            out_.push_back(split_off_last_letter(last));
        extract(out_.size() - 1, suffix.name[0], suffix.span);
    }

    /// False after an error.
    bool expand(Lexemes side) {
        const std::vector<std::size_t> partners = bracket_partners(side);
        const std::vector<bool> choices = holds_choice(side, partners);
        std::vector<Group> open;
        out_.clear();
        for (std::size_t at = 0; at < side.size(); ++at) {
            const Lexeme& lexeme = side[at];
            const std::size_t closer = partners[at];
            const bool is_free = lexeme.kind == Lexeme::Kind::sign && !options_.meaning_of(lexeme.name);
            const bool is_nested =
                closer > at + 1 && closer < (open.empty() ? side.size() : open.back().closer);
            // Where terminals go unquoted, round brackets that group nothing are terminals.
            const bool groups =
                is_free && is_nested &&
                (quoting_.is_strict() || !lexeme.is_sign("(") || choices[at] || is_suffix(side, closer + 1));
            const bool has_operand =
                out_.size() > (open.empty() ? 0 : open.back().from) && !out_.back().is_bar();
            if (groups) {
                open.push_back({out_.size(), closer});
            } else if (!open.empty() && at == open.back().closer) {
                at += close(open.back(), side);
                open.pop_back();
            } else if (has_operand && is_suffix(side, at)) {
                repeat_last(lexeme);
            } else if (!(is_free && lexeme.is_sign(",") && quoting_.is_strict())) {
                if (is_free && quoting_.is_strict())
                    report_.warn("sign-unquoted"_code, lexeme.span, {lexeme.name});
                out_.push_back(lexeme);
                continue;
            }
            report_.mark(Role::punctuation, lexeme.span);
            if (open.size() > deepest_nesting || rules_.size() > limits::rules.most) {
                report_limit(lexeme.span, report_);
                return false;
            }
        }
        return true;
    }

    const Quoting quoting_;
    const NameSet heads_;
    /// Those taken.
    NameSet names_;
    std::string stem_;
    std::unordered_map<std::string, std::size_t> counts_;
    Side out_;
    std::vector<WrittenRule> rules_;
    const ReadOptions& options_;
    Report& report_;
};

} // namespace

void expand_ebnf(Outline& outline, const ReadOptions& options, Report& report) {
    const EbnfExpander expander(outline, options, report);
}

} // namespace derivo::notation
