#include "notation/symbols/decide_symbols.hpp"

#include <algorithm>

#include "notation/limit.hpp"
#include "notation/shapes.hpp"
#include "notation/symbols/choose_start.hpp"
#include "notation/symbols/doubt_signs.hpp"
#include "notation/symbols/empty_word.hpp"
#include "notation/symbols/split_run.hpp"

namespace derivo::notation {
namespace {

class SymbolDecider {
public:
    SymbolDecider(const Outline& outline, const ReadOptions& options, Report& report)
        : outline_(outline), habits_(habits_of(outline, options, report)), report_(report) {}

    std::optional<Grammar> grammar() && {
        declare();
        std::vector<Form> left_sides;
        for (const WrittenRule& rule : outline_.rules) left_sides.push_back(left_side(rule.left));
        if (!add_rules(left_sides)) return std::nullopt;
        const std::string declared = declared_start();
        if (!report_.failed() && vocabulary_.variables().empty()) report_.error("no-rules"_code, {});
        if (report_.failed()) return std::nullopt;
        const Variable start =
            choose_start(vocabulary_, rules_, outline_, declared, habits_.options, report_);
        return Grammar(std::move(vocabulary_), start, std::move(rules_));
    }

private:
    /// A variable gives way to a quoted terminal of the same name, as in <a> ::= "a".
    const std::string& variable_name(const std::string& name, Span span) {
        if (!habits_.quoted.contains(name) || habits_.options.meaning_of(name) == Meaning::variable)
            return name;
        std::string& other = renamed_[name];
        if (other.empty()) {
            other = name + "'";
            while (habits_.quoted.contains(other) || habits_.variables.contains(other) ||
                   vocabulary_.find(other))
                other += '\'';
            report_.warn("variable-renamed"_code, span, {name, other});
        }
        return other;
    }

    /// Adds the name if it is new. A name keeps its first role: asking for the other is an error.
    Symbol symbol(const std::string& written, Role role, Span span, bool is_declaration = false) {
        report_.mark(role, span);
        const bool is_variable = role == Role::variable;
        const std::string& name = is_variable ? variable_name(written, span) : written;
        if (const auto known = vocabulary_.find(name)) {
            if (known->is_variable() != is_variable) report_.error("both-roles"_code, span, {name});
            return *known;
        }
        const bool has_set =
            (is_variable ? outline_.declared.variables : outline_.declared.terminals).has_value();
        if (has_set && !is_declaration && span.from < span.to && !habits_.options.meaning_of(name))
            report_.warn(is_variable ? "undeclared-variable"_code : "undeclared-terminal"_code, span, {name});
        if (is_variable) return vocabulary_.add_variable(name);
        return vocabulary_.add_terminal(name);
    }

    [[nodiscard]] bool is_head(Lexemes left) const {
        return left.size() == 1 && left[0].is_name() && habits_.variables.contains(left[0].name);
    }

    /// The user's choice counts only for a name without rules.
    [[nodiscard]] Role chosen_role(const std::string& name, Role otherwise) const {
        const std::optional<Meaning> chosen = habits_.options.meaning_of(name);
        if (!chosen || heads_.contains(name)) return otherwise;
        constexpr Role roles[] = {Role::variable, Role::terminal, Role::empty};
        return *chosen == Meaning::punctuation ? Role::punctuation
               : *chosen <= Meaning::empty     ? roles[static_cast<int>(*chosen)]
                                               : otherwise;
    }

    void declare() {
        for (const WrittenRule& rule : outline_.rules) {
            const std::string& name = rule.left[0].name;
            if (is_head(rule.left)) heads_.insert(name);
            const Meaning chosen = habits_.options.meaning_of(name).value_or(Meaning::variable);
            if (is_head(rule.left) && chosen != Meaning::variable && chosen != Meaning::symbols)
                report_.note("stays-variable"_code, rule.left[0].span, {name});
            only_bare_heads_ &= rule.left[0].kind != Lexeme::Kind::angled;
        }
        const Declarations& declared = outline_.declared;
        for (const auto& [set, role] : {std::pair{&declared.variables, Role::variable},
                                        std::pair{&declared.terminals, Role::terminal}}) {
            if (!*set) continue;
            for (const Lexeme& member : **set) {
                const Role chosen = chosen_role(member.name, role);
                if (chosen <= Role::terminal) symbol(member.name, chosen, member.span, true);
            }
        }
        if (declared.start && heads_.contains(declared.start->name))
            symbol(declared.start->name, Role::variable, declared.start->span);
        for (const WrittenRule& rule : outline_.rules) {
            if (is_head(rule.left)) symbol(rule.left[0].name, Role::variable, rule.left[0].span);
        }
    }

    /// Empty if there is none, or if it occurs nowhere else, as when G = (V, Σ, P, S) is a mere formula.
    std::string declared_start() {
        if (!outline_.declared.start) return {};
        const Lexeme& start = *outline_.declared.start;
        if (!vocabulary_.find(start.name) && !heads_.contains(start.name) && !rules_.empty() &&
            outline_.notation != Notation::nltk) {
            report_.warn("start-not-in-rules"_code, start.span, {start.name});
            return {};
        }
        return vocabulary_.name(symbol(
            start.name,
            chosen_role(start.name, Role::variable) == Role::terminal ? Role::terminal : Role::variable,
            start.span));
    }

    [[nodiscard]] Role role_of(const std::string& name, Letters letters) const {
        if (habits_.variables.contains(name)) return Role::variable;
        if (!is_capital_letter(letters[0])) return Role::terminal;
        const bool is_terminal = habits_.known.contains(name) || habits_.quoted.contains(name) ||
                                 spellings::has_in_any_case(spellings::keywords, name);
        return is_terminal ? Role::terminal : Role::variable;
    }

    void add(const std::string& name, Role guess, Span span, bool is_alone, Form& form) {
        const Role role = chosen_role(name, guess);
        if (role > Role::terminal) return report_.mark(role, span);
        // The left sides come first, so a variable that is new after them has no rules.
        if (left_sides_done_ && role == Role::variable && !heads_.contains(name) && !vocabulary_.find(name) &&
            !habits_.options.meaning_of(name)) {
            if (is_alone)
                report_.warn("variable-without-rules"_code, span, {name},
                             {Meaning::terminal, Meaning::empty});
            report_.warn("variable-without-rules"_code, span, {name}, {Meaning::terminal});
        }
        form.push_back(symbol(name, role, span));
    }

    Form form(Lexemes side) {
        doubt_signs(side, habits_, report_);
        Form symbols;
        for (const Lexeme& lexeme : side) {
            const bool is_alone = side.size() == 1 && lexeme.letters.size() == 1;
            if (lexeme.kind == Lexeme::Kind::empty) {
                if (side.size() > 1 && !lexeme.name.empty() && !habits_.options.meaning_of(lexeme.name))
                    report_.warn("empty-among-symbols"_code, lexeme.span, {lexeme.name}, {Meaning::terminal});
                add(lexeme.name, Role::empty, lexeme.span, false, symbols);
            } else if (lexeme.kind == Lexeme::Kind::run) {
                for (const Letters letters : split_run(lexeme.letters, habits_, report_)) {
                    const std::string name = joined(letters);
                    const Role role = role_of(name, letters);
                    if (role == Role::terminal && letters.size() > 1 && !habits_.known.contains(name) &&
                        std::any_of(letters.begin(), letters.end(), is_capital_letter))
                        report_.note("read-as-word"_code, span_of(letters), {name, joined(letters, " ")},
                                     {Meaning::symbols});
                    add(name, role, span_of(letters), is_alone, symbols);
                }
            } else {
                if (lexeme.kind == Lexeme::Kind::angled && only_bare_heads_ && !outline_.declared.variables &&
                    heads_.contains(lexeme.name))
                    report_.warn("angles-as-name"_code, lexeme.span, {lexeme.name});
                add(lexeme.name, lexeme.is_name() ? Role::variable : Role::terminal, lexeme.span, false,
                    symbols);
            }
        }
        return symbols;
    }

    /// A left side of terminals alone is taken only where they are quoted, or it has several that are
    /// declared or made by other rules.
    Form left_side(Lexemes side) {
        if (is_head(side)) return {symbol(side[0].name, Role::variable, side[0].span)};
        Form symbols = form(side);
        const bool is_meant = side[0].kind == Lexeme::Kind::quoted ||
                              (symbols.size() > 1 && (outline_.declared.terminals || side.size() == 1));
        if (symbols.empty() || (!is_meant && std::none_of(symbols.begin(), symbols.end(),
                                                          [](Symbol one) { return one.is_variable(); })))
            report_.error("left-without-variable"_code, span_of(side));
        return symbols;
    }

    /// False once a limit is passed.
    bool add_rules(const std::vector<Form>& left_sides) {
        left_sides_done_ = true;
        const EmptyWords empty_words(outline_, habits_, report_);
        boost::unordered_flat_set<Rule> seen;
        std::uint64_t size = 0;
        std::uint64_t name_bytes = 0;
        for (std::size_t index = 0; index < left_sides.size(); ++index) {
            for (const Alternative& alternative : outline_.rules[index].alternatives()) {
                const Span span =
                    alternative.lexemes.empty() ? alternative.opener : span_of(alternative.lexemes);
                Rule rule{left_sides[index], {}};
                if (!empty_words.means_empty(alternative)) {
                    rule.right = form(alternative.lexemes);
                } else if (!alternative.lexemes.empty()) {
                    report_.mark(Role::empty, span);
                }
                size += rule.left.size() + rule.right.size();
                for (const Symbol one : rule.left) name_bytes += vocabulary_.name(one).size();
                if (seen.insert(rule).second) {
                    rules_.push_back(std::move(rule));
                } else {
                    report_.note("repeated-rule"_code, span);
                }
                if (rules_.size() > limits::rules.most || size > limits::grammar_size.most ||
                    name_bytes > most_name_bytes) {
                    report_limit(span, report_);
                    return false;
                }
            }
        }
        return true;
    }

    const Outline& outline_;
    const Habits habits_;
    Report& report_;
    NameSet heads_;
    std::unordered_map<std::string, std::string> renamed_;
    Vocabulary vocabulary_;
    std::vector<Rule> rules_;
    bool left_sides_done_ = false;
    bool only_bare_heads_ = true;
};

} // namespace

std::optional<Grammar> decide_symbols(const Outline& outline, const ReadOptions& options, Report& report) {
    return SymbolDecider(outline, options, report).grammar();
}

} // namespace derivo::notation
