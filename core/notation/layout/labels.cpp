#include <algorithm>

#include "notation/layout/unwrap.hpp"
#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

/// How far an arrow may be from the start of its line, in lexemes.
constexpr std::size_t reach = 32;

class LabelFinder {
public:
    LabelFinder(std::vector<Lexeme>& lexemes, Report& report)
        : labels(lexemes.size()), all_(lexemes), partners_(bracket_partners(lexemes)), report_(report) {
        find_bare_numbers();
        bool in_list = false;
        for (std::size_t at = 0; at < all_.size(); ++at) {
            if (labels[at]) continue;
            if (all_[at].starts_line()) {
                const std::size_t first = at;
                in_list = number_size(at) > 0;
                while (const std::size_t size = label_size(at)) {
                    at = flag(at, size);
                    in_list |= number_size(at) > 0;
                }
                if (at > first) doubt_restart(get(get(first).is_sign("(") ? first + 1 : first), at);
            } else if (const std::size_t size = in_list ? number_size(at) : 0;
                       size > 0 && !all_[at].is_glued() && get(at + size + 1).is_arrow()) {
                all_[at].gap = Lexeme::Gap::line;
                at = flag(at, size);
            }
        }
    }

    std::vector<bool> labels;

private:
    [[nodiscard]] const Lexeme& get(std::size_t at) const { return lexeme_at(all_, at); }

    std::size_t flag(std::size_t at, std::size_t size) {
        for (; size > 0; --size) labels[at++] = true;
        return at;
    }

    /// The place of the first arrow on this line, or 0 if it is out of reach.
    [[nodiscard]] std::size_t arrow_after(std::size_t at) const {
        for (std::size_t ahead = at + 1;
             ahead < at + reach && !get(ahead).starts_line() && !get(ahead - 1).is_bar(); ++ahead) {
            if (get(ahead).is_arrow()) return ahead;
        }
        return 0;
    }

    /// 1. 1) 1.- (1) [1] a) R1. ii)
    [[nodiscard]] std::size_t number_size(std::size_t at) const {
        const std::size_t open = get(at).is_in({"( ["}) ? 1 : 0;
        const Lexeme& number = get(at + open);
        const bool is_count = number.is_number() ||
                              (number.letters.size() > 1 && number.is_in(spellings::roman_numerals)) ||
                              (number.letters.size() > 1 && is_numbered(number.letters));
        const bool is_small_letter = number.letters.size() == 1 && !is_capital_letter(number.letters[0]);
        if (!(is_count || is_small_letter) || !get(at + open + 1).is_in({open > 0 ? ") ]" : ". ) -"}))
            return 0;
        const std::size_t size = open + (get(at + open + 2).is_sign("-") ? 3 : 2);
        const Lexeme& next = get(at + size);
        const bool is_apart = !next.is_glued() || (number.is_number() && next.is_name());
        return is_apart && !next.starts_line() && (next.is_name() || next.is_in({"( [ { <"})) ? size : 0;
    }

    /// Up to a colon or = before the left side: "Exercise 3:", "G:", "with P =".
    [[nodiscard]] std::size_t heading_size(std::size_t at, std::size_t arrow) const {
        for (std::size_t end = arrow - 1; end > at + 1; --end) {
            if (get(end - 1).is_in({": ="}) &&
                (get(end).is_name() || get(end).is_in(spellings::opening_brackets)))
                return end - at;
        }
        return 0;
    }

    /// A bracket that does not close before the next arrow holds that rule, and perhaps more.
    bool take_bracket(std::size_t at) {
        if (!get(at).is_in(spellings::opening_brackets)) return false;
        std::size_t first = at + 1;
        while (first < at + 3 && get(first).is_in(spellings::opening_brackets)) ++first;
        const std::size_t arrow = arrow_after(first);
        const std::size_t closer = partners_[at];
        if (arrow == 0 || closer < arrow) return false;
        if (closer == all_.size()) {
            if (get(at).is_sign("{")) report_.warn("brace-ignored"_code, get(at).span);
            return get(at).is_sign("{");
        }
        const std::size_t next = get(closer + 1).is_in(spellings::separators) ? closer + 2 : closer + 1;
        const bool ends_rule = next > closer + 1 || get(next).starts_line() || !get(next).is_glued() ||
                               get(next).is_in({"( [ ) ] }"});
        if (!ends_rule || get(next).is_bar()) return false;
        flag(closer, next - closer);
        if (next < all_.size()) all_[next].gap = Lexeme::Gap::line;
        return true;
    }

    std::size_t label_size(std::size_t at) {
        if (at >= all_.size() || labels[at]) return 0;
        // A quotation in Markdown or mail.
        if (get(at).is_sign(">") && get(0).is_sign(">") && get(at + 1).is_bar()) return 1;
        const std::size_t arrow = arrow_after(at);
        if (arrow == 0) return take_bracket(at) ? 1 : 0;
        if (const std::size_t size = number_size(at)) return size;
        if (get(at).is_in(spellings::bullets) && !get(at + 1).is_glued() && arrow > at + 1) return 1;
        return take_bracket(at) ? 1 : heading_size(at, arrow);
    }

    /// "1 S → a" is numbered only if all the rules count up in that way.
    void find_bare_numbers() {
        std::vector<std::size_t> places;
        for (std::size_t at = 0, size = 0; at < all_.size(); at += size) {
            const Lexemes line = first_line(Lexemes(all_).subspan(at));
            size = line.size();
            const std::size_t arrow = first_arrow(line);
            if (arrow == size) continue;
            places.push_back(at);
            const std::size_t number = places.size() - (all_[places[0]].name == "0" ? 1 : 0);
            if (arrow < 2 || !line[0].is_number() || line[0].name != std::to_string(number) ||
                !line[1].is_name() || line[1].is_glued())
                return;
        }
        for (const std::size_t at : places) flag(at, 1);
    }

    /// In "G1: S → a … G2: S → b" and "a) S → a | b … b) S → c | d", the first variable starts afresh.
    void doubt_restart(const Lexeme& label, std::size_t head) {
        if (!get(head + 1).is_arrow()) return;
        if (first_head_ == nullptr) first_head_ = &get(head);
        if (first_head_ == &get(head) || first_head_->name != get(head).name) return;
        const Lexemes line = first_line(Lexemes(all_).subspan(head));
        const bool is_item =
            label.letters.size() == 1 && !label.is_number() &&
            std::any_of(line.begin(), line.end(), [](const Lexeme& one) { return one.is_bar(); });
        if (is_item || label.name.starts_with('G') || label.is_in(spellings::title_words))
            report_.warn("several-grammars"_code, label.span);
    }

    /// Of the first rule with a label.
    const Lexeme* first_head_ = nullptr;
    std::vector<Lexeme>& all_;
    std::vector<std::size_t> partners_;
    Report& report_;
};

} // namespace

void drop(std::vector<Lexeme>& lexemes, const std::vector<bool>& flagged, Role role, Report& report) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
        if (!flagged[at]) {
            if (kept < at) lexemes[kept] = std::move(lexemes[at]);
            ++kept;
            continue;
        }
        report.mark(role, lexemes[at].span);
        if (lexemes[at].starts_line() && !lexeme_at(lexemes, at + 1).starts_line())
            lexemes[at + 1].gap = lexemes[at].gap;
    }
    lexemes.resize(kept);
}

void drop_labels(std::vector<Lexeme>& lexemes, Report& report) {
    drop(lexemes, LabelFinder(lexemes, report).labels, Role::punctuation, report);
}

} // namespace derivo::notation
