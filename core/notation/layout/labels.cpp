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
                in_list = number_size(at) > 0;
                while (const std::size_t size = label_size(at)) at = flag(at, size);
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
        const bool is_count = number.is_number() || number.is_in({"ii iii iv vi vii viii ix"}) ||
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
        const std::size_t arrow = arrow_after(at);
        if (arrow == 0) return take_bracket(at) ? 1 : 0;
        if (const std::size_t size = number_size(at)) return size;
        if (get(at).is_in(spellings::bullets) && !get(at + 1).is_glued() && arrow > at + 1) return 1;
        return take_bracket(at) ? 1 : heading_size(at, arrow);
    }

    /// "1 S → a" and "S → a (1)" are numbered only if the rules count up in that way.
    void find_bare_numbers() {
        std::vector<std::size_t> leading;
        std::vector<std::size_t> trailing;
        std::size_t rules = 0;
        for (std::size_t at = 0, size = 0; at < all_.size(); at += size) {
            const Lexemes line = first_line(Lexemes(all_).subspan(at));
            size = line.size();
            const std::size_t arrow = first_arrow(line);
            if (arrow == size) continue;
            ++rules;
            if (arrow > 1 && line[0].is_number() && line[1].is_name() && !line[1].is_glued())
                leading.push_back(at);
            if (size > arrow + 4 && line[size - 3].is_in({"( ["}) && !line[size - 3].is_glued() &&
                line[size - 2].is_number() && line.back().is_in({") ]"}))
                trailing.push_back(at + size - 2);
        }
        const auto counts_up = [&](const std::vector<std::size_t>& places) {
            if (places.size() != rules || places.empty()) return false;
            const std::size_t first = all_[places[0]].name == "0" ? 0 : 1;
            for (std::size_t index = 0; index < places.size(); ++index) {
                if (all_[places[index]].name != std::to_string(first + index)) return false;
            }
            return true;
        };
        if (counts_up(leading)) {
            for (const std::size_t at : leading) flag(at, 1);
        }
        if (rules > 1 && counts_up(trailing)) {
            for (const std::size_t at : trailing) flag(at - 1, 3);
            report_.note("numbers-ignored"_code, all_[trailing[0]].span);
        }
    }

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
