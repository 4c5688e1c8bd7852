#include "notation/layout/declarations.hpp"

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/layout/sets.hpp"
#include "notation/layout/topics.hpp"

namespace derivo::notation {
namespace {

bool introduces(const Lexeme& lexeme) {
    return lexeme.is_in({"= :"});
}

/// Each `take` gives the place after what it took, or 0 if it took nothing.
class DeclarationFinder {
public:
    DeclarationFinder(Lexemes lexemes, Report& report)
        : all_(lexemes), partners_(bracket_partners(lexemes)), report_(report) {
        for (std::size_t at = 1; at < all_.size(); ++at) {
            const bool is_weak = all_[at].is_in(spellings::weak_arrows);
            has_arrows_ |=
                all_[at].is_arrow() || (is_weak && !introduces(all_[at]) && all_[at - 1].starts_line());
            if (all_[at].is_arrow() || (is_weak && !get(at + 1).is_in({"{ ("})))
                heads_.insert(all_[at - 1].name);
        }
        kept.reserve(all_.size());
        for (std::size_t at = 0; at < all_.size();) at = take_line(at);
        if (tuple_start_ != nullptr &&
            (!declared.start || (has_arrows_ && is_ruled(*tuple_start_) && !start_is_defined_)))
            declare_start(*tuple_start_);
        declare_sets(std::move(sets_), heads_, declared);
    }

    Declarations declared;
    std::vector<Lexeme> kept;

private:
    [[nodiscard]] const Lexeme& get(std::size_t at) const { return lexeme_at(all_, at); }
    [[nodiscard]] Lexemes between(std::size_t from, std::size_t to) const {
        return all_.subspan(from, to - from);
    }
    [[nodiscard]] bool is_ruled(const Lexeme& name) const {
        return name.is_name() && heads_.contains(name.name);
    }

    [[nodiscard]] std::size_t line_end(std::size_t at) const {
        while (!get(at).starts_line()) ++at;
        return at;
    }

    /// Whether a rule begins here, after any brackets.
    [[nodiscard]] bool rule_follows(std::size_t at) const {
        for (std::size_t ahead = at + 1; ahead < at + 5 && !get(ahead).is_in({", }"}); ++ahead) {
            if (get(ahead).is_arrow() ||
                (get(ahead - 1).is_name() && get(ahead).is_in(spellings::weak_arrows)))
                return true;
        }
        return false;
    }

    void keep(Lexemes lexemes) {
        if (lexemes.empty()) return;
        kept.insert(kept.end(), lexemes.begin(), lexemes.end());
        Lexeme& first = kept[kept.size() - lexemes.size()];
        if (!first.starts_line()) first.gap = Lexeme::Gap::line;
    }

    void pass(Lexemes lexemes) {
        for (const Lexeme& lexeme : lexemes) report_.mark(Role::punctuation, lexeme.span);
    }

    void declare_start(const Lexeme& start) {
        if (declared.start && declared.start->name != start.name)
            report_.error("two-starts"_code, start.span, {declared.start->name, start.name});
        declared.start = start;
    }

    /// Declarations may follow words such as "Let", and each other, but not an arrow.
    std::size_t take_line(std::size_t first) {
        std::size_t from = first;
        for (std::size_t at = first;
             (at == first || !get(at).starts_line()) && !get(at).is_arrow() && !get(at).is_bar();) {
            const Lexemes label = between(std::max(from, at - std::min<std::size_t>(at, 6)), at);
            const std::size_t end = take_declaration(label, at);
            if (end == 0 && !has_arrows_ && introduces(get(at))) break;
            at = end == 0 ? at + 1 : end;
            if (end == 0) continue;
            while (!get(at).starts_line() && get(at).is_in(spellings::connectives) && !get(at + 1).is_arrow())
                ++at;
            pass(between(from, at));
            from = at;
        }
        const std::size_t end = line_end(std::max(from, first + 1));
        const Lexemes rest = between(from, end);
        // Words that trail a declaration are part of its sentence.
        const bool is_remark = from > first && has_arrows_ && first_arrow(rest) == rest.size() &&
                               !get(from).is_sign("{") && !get(end).is_arrow();
        if (!take_start_phrase(rest) && !is_remark) keep(rest);
        if (is_remark && !rest.empty()) report_.mark(Role::comment, span_of(rest));
        return end;
    }

    std::size_t take_declaration(Lexemes label, std::size_t at) {
        if (at < looked_at_) return 0;
        const bool is_of_grammar = !label.empty() && label.back().name.starts_with('G');
        if (get(at).is_sign("(") && (label.empty() ? has_arrows_ : is_of_grammar)) return take_tuple(at);
        if (label.empty() || !introduces(get(at))) return 0;
        const bool is_braced_tuple =
            is_of_grammar && has_arrows_ && get(at + 1).is_sign("{") && !rule_follows(at + 1);
        if (is_braced_tuple || (get(at + 1).is_in({"( < ⟨"}) && (has_arrows_ || is_of_grammar))) {
            if (const std::size_t end = take_tuple(at + 1, is_of_grammar && has_arrows_)) return end;
            if (is_of_grammar && has_arrows_ && !is_braced_tuple && get(at).is_sign("="))
                return fail("bad-tuple"_code, label, at);
        }
        Topic topic = topic_of_words(label);
        const bool is_heading = topic != Topic::unknown && topic != Topic::rules;
        // Where = or : is the arrow, "terminals = …" is a rule.
        const bool is_capitalised = is_capital(label[0].name[0]);
        if (topic != Topic::unknown && !has_arrows_ && !is_capitalised) return 0;
        if (!is_heading && topic_of_name(label.back()) != Topic::unknown) topic = topic_of_name(label.back());
        const bool is_in_tuple = tuple_names_.contains(label.back().name);

        if (get(at + 1).is_sign("{") && rule_follows(at + 1))
            return has_arrows_ || topic == Topic::rules ? at + 1 : 0;
        if (topic == Topic::rules) return take_rules_label(at);
        const bool names_start = has_arrows_ && (is_in_tuple || !sets_.empty()) && label.back().name == "S";
        if (topic == Topic::start || names_start) return take_start(at + 1, names_start);
        return topic != Topic::unknown || is_in_tuple ? take_set(label, at + 1, topic, is_heading) : 0;
    }

    std::size_t fail(Code code, Lexemes label, std::size_t at) {
        const std::size_t end = line_end(at + 1);
        report_.error(code, {label.back().span.from, all_[end - 1].span.to}, {label.back().name});
        return end;
    }

    std::size_t take_rules_label(std::size_t at) {
        if (get(at + 1).is_sign("∅") || (has_arrows_ && get(at + 1).is_sign("{") && get(at + 2).is_sign("}")))
            return at + 1 + members_of(all_.subspan(at + 1)).size;
        return get(at + 1).starts_line() && rule_follows(at + 1) ? at + 1 : 0;
    }

    std::size_t take_start(std::size_t at, bool defines_s) {
        const bool is_braced = get(at).is_sign("{") && get(at + 2).is_sign("}");
        const Lexeme& name = get(is_braced ? at + 1 : at);
        const std::size_t end = at + (is_braced ? 3 : 1);
        if (!name.is_name() || !(get(end).starts_line() || get(end).is_in(spellings::connectives))) return 0;
        if ((defines_s || !has_arrows_) && !is_ruled(name)) return 0;
        start_is_defined_ |= defines_s;
        declare_start(name);
        return end;
    }

    /// "The start symbol is E", or "%start E".
    bool take_start_phrase(Lexemes line) {
        const auto is_of_rule = [](const Lexeme& one) {
            return one.is_arrow() || one.is_bar() || one.is_in(spellings::weak_arrows);
        };
        if (line.empty() || line[0].gap == Lexeme::Gap::indented_line ||
            std::any_of(line.begin(), line.end(), is_of_rule) || topic_of_words(line) != Topic::start)
            return false;
        const auto is_head = [&](const Lexeme& one) {
            return is_ruled(one) && !one.is_in(spellings::start_words);
        };
        if (std::count_if(line.begin(), line.end(), is_head) != 1) return false;
        declare_start(*std::find_if(line.begin(), line.end(), is_head));
        report_.note("start-from-words"_code, span_of(line), {declared.start->name});
        pass(line);
        return true;
    }

    /// A list without braces takes the rest of its line, or else the lines under it, up to the next heading.
    [[nodiscard]] std::size_t end_of_list(std::size_t from) const {
        std::size_t end = from;
        if (!get(from).starts_line()) {
            const auto is_heading = [&](std::size_t at) {
                return get(at - 1).is_in(spellings::separators) &&
                       (introduces(get(at + 1)) || introduces(get(at + 2)) || introduces(get(at + 3))) &&
                       topic_of_words({&get(at), 1}) != Topic::unknown;
            };
            while (!get(end).starts_line() && !is_heading(end)) ++end;
        }
        while (get(from).starts_line() && end < all_.size()) {
            const Lexemes line = first_line(all_.subspan(end));
            if (first_arrow(line) < line.size() ||
                (line.size() > 1 && line[1].is_name() && line[0].is_prose() && line[1].is_prose() &&
                 introduces(lexeme_at(line, 2))) ||
                introduces(lexeme_at(line, 1)) || line.back().is_sign(":") ||
                topic_of_words(line) != Topic::unknown)
                break;
            end += line.size();
        }
        const bool is_closed = end > from + 1 && get(end - 1).is_in(spellings::separators) &&
                               get(end - 1).is_glued() && !get(end - 2).is_sign(",");
        return is_closed ? end - 1 : end;
    }

    std::size_t take_set(Lexemes label, std::size_t at, Topic topic, bool is_heading) {
        const bool is_braced = get(at).is_in({"{ ∅ Ø"});
        if (!is_braced && !is_heading && !(has_arrows_ && get(at + 1).is_sign(","))) return 0;
        const Lexemes list = is_braced ? all_.subspan(at) : between(at, end_of_list(at));
        Members members = members_of(list);
        looked_at_ = at + members.size;
        // Where = is the arrow, T = {F} and N = {D} D are rules of EBNF.
        const bool may_be_rule = !has_arrows_ && tuple_start_ == nullptr && !is_heading &&
                                 label.back().name.size() == 1 && label.back().name != "V";
        const auto is_bar = [](const Lexeme& item) { return item.is_bar(); };
        if (may_be_rule && !(members.is_set && get(at + 2).is_sign(",") && get(looked_at_).starts_line()))
            return 0;
        if (!has_arrows_ && !is_braced && std::any_of(list.begin(), list.end(), is_bar)) return 0;
        if (!members.is_set || list.empty()) return fail("bad-set"_code, label, at - 1);
        sets_.push_back({topic, std::move(members.items)});
        return looked_at_;
    }

    /// The start is the name that heads a rule and labels no set. Of two such, it is the later.
    void choose_start(const std::vector<const Lexeme*>& names) {
        int best = -1;
        for (const Lexeme* name : names) {
            const int points = (is_ruled(*name) ? 2 : 0) + (topic_of_name(*name) == Topic::unknown ? 3 : 0) +
                               (name->kind == Lexeme::Kind::angled ? 8 : 0);
            if (points >= best) tuple_start_ = name;
            best = std::max(best, points);
            tuple_names_.insert(name->name);
        }
    }

    std::size_t take_tuple(std::size_t at, bool is_expected = false) {
        constexpr int parts = 4;
        std::vector<LabelledSet> sets;
        std::vector<const Lexeme*> names;
        Lexemes rules;
        for (int part = 1; part <= parts; ++part) {
            ++at;
            if (get(at).is_sign("{") && rule_follows(at) && partners_[at] < all_.size()) {
                rules = between(at, partners_[at] + 1);
                at += rules.size();
            } else if (get(at).is_in({"{ ∅ Ø"})) {
                Members members = members_of(all_.subspan(at));
                looked_at_ = at += members.size;
                if (!members.is_set) return 0;
                if (sets.size() < 2) sets.push_back({Topic::unknown, std::move(members.items)});
            } else if (get(at).is_name() || get(at).is_sign("∑")) {
                names.push_back(&all_[at++]);
            } else {
                return 0;
            }
            if (!get(at).is_in({part < parts ? ", ;" : ") > ⟩ }"})) return 0;
        }
        const auto labels_set = [](const Lexeme* name) { return topic_of_name(*name) != Topic::unknown; };
        if (names.empty() ||
            (names.size() == parts && !is_expected && !std::any_of(names.begin(), names.end(), labels_set)))
            return 0;
        if (tuple_start_ != nullptr && !sets.empty() && !sets_.empty())
            report_.warn("several-grammars"_code, names[0]->span);
        choose_start(names);
        for (LabelledSet& set : sets) sets_.push_back(std::move(set));
        keep(rules);
        if (rules.empty()) return at + 1;
        // The grammar is complete, so the rest of the line is about it.
        const std::size_t end = line_end(at + 1);
        if (end > at + 2) report_.note("line-ignored"_code, span_of(between(at + 1, end)));
        return end;
    }

    Lexemes all_;
    std::vector<std::size_t> partners_;
    /// Whether rules have an arrow other than = and :.
    bool has_arrows_ = false;
    NameSet heads_;
    std::vector<LabelledSet> sets_;
    NameSet tuple_names_;
    const Lexeme* tuple_start_ = nullptr;
    /// As in "S = E", which makes the tuple's S a mere label.
    bool start_is_defined_ = false;
    /// No set is looked for before here again, which keeps this linear.
    std::size_t looked_at_ = 0;
    Report& report_;
};

} // namespace

Declarations take_declarations(std::vector<Lexeme>& lexemes, Report& report) {
    DeclarationFinder finder(lexemes, report);
    lexemes = std::move(finder.kept);
    return std::move(finder.declared);
}

} // namespace derivo::notation
