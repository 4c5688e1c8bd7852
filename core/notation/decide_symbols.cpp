#include "notation/decide_symbols.hpp"

#include <algorithm>

#include "notation/doubt_signs.hpp"
#include "notation/empty_word.hpp"
#include "notation/limit.hpp"
#include "notation/shapes.hpp"
#include "notation/spellings.hpp"
#include "notation/split_run.hpp"

namespace derivo::notation {
namespace {

class SymbolDecider {
public:
    SymbolDecider(const Outline& outline, Report& report)
        : outline_(outline), habits_(habits_of(outline, report)), report_(report) {}

    std::optional<Grammar> grammar() && {
        declare();
        std::vector<Form> left_sides;
        for (const WrittenRule& rule : outline_.rules) left_sides.push_back(left_side(rule.left));
        if (!add_rules(left_sides)) return std::nullopt;
        if (!report_.failed() && vocabulary_.variables().empty()) report_.error("no-rules"_code, {});
        if (report_.failed()) return std::nullopt;
        const Variable first = start();
        return Grammar(std::move(vocabulary_), first, std::move(rules_));
    }

private:
    /// Adds the name if it is new. A name keeps its first role: asking for the other is an error.
    Symbol symbol(const std::string& name, Role role, Span span) {
        report_.mark(role, span);
        if (const auto known = vocabulary_.find(name)) {
            if (known->is_variable() != (role == Role::variable))
                report_.error("both-roles"_code, span, {name});
            return *known;
        }
        if (role == Role::variable) return vocabulary_.add_variable(name);
        return vocabulary_.add_terminal(name);
    }

    void declare() {
        const Declarations& declared = outline_.declared;
        for (const auto& [set, role] : {std::pair{&declared.variables, Role::variable},
                                        std::pair{&declared.terminals, Role::terminal}}) {
            if (!*set) continue;
            for (const Lexeme* member : **set) symbol(member->name, role, member->span);
        }
        if (declared.start != nullptr) used(declared.start->name, Role::variable, declared.start->span);
        for (const WrittenRule& rule : outline_.rules) {
            const Lexeme& head = rule.left[0];
            const bool is_head =
                rule.left.size() == 1 && head.is_name() && habits_.variables.contains(head.name);
            if (is_head) used(head.name, Role::variable, head.span);
            only_bare_heads_ &= head.kind != Lexeme::Kind::angled;
        }
    }

    /// As symbol, but reports a new name that its declared set lacks.
    Symbol used(const std::string& name, Role role, Span span) {
        if (!vocabulary_.find(name)) {
            if (role == Role::variable && outline_.declared.variables)
                report_.warn("undeclared-variable"_code, span, {name});
            if (role == Role::terminal && outline_.declared.terminals)
                report_.warn("undeclared-terminal"_code, span, {name});
        }
        return symbol(name, role, span);
    }

    Role role_of(const std::string& name, Letters letters) const {
        if (habits_.variables.contains(name)) return Role::variable;
        const bool is_terminal =
            habits_.known.contains(name) || spellings::has_in_any_case(spellings::keywords, name);
        return is_capital_letter(letters[0]) && !is_terminal ? Role::variable : Role::terminal;
    }

    Form form(Lexemes side) {
        Form symbols;
        const auto add = [&](const std::string& name, Role role, Span span) {
            // The left sides come first, so a variable that is new after them has no rules.
            if (left_sides_done_ && role == Role::variable && !vocabulary_.find(name)) {
                report_.warn("variable-without-rules"_code, span, {name});
            }
            symbols.push_back(used(name, role, span));
        };
        for (const Lexeme& lexeme : side) {
            if (lexeme.kind == Lexeme::Kind::empty) {
                report_.mark(Role::empty, lexeme.span);
                if (side.size() > 1)
                    report_.warn("empty-among-symbols"_code, lexeme.span,
                                 {lexeme.name.empty() ? "\"\"" : lexeme.name});
            } else if (lexeme.kind == Lexeme::Kind::run) {
                for (const Letters letters : split_run(lexeme.letters, habits_, report_)) {
                    const std::string name = joined(letters);
                    const Role role = role_of(name, letters);
                    if (role == Role::terminal && !habits_.known.contains(name) &&
                        std::any_of(letters.begin(), letters.end(), is_capital_letter)) {
                        report_.note("read-as-word"_code, span_of(letters), {name, joined(letters, " ")});
                    }
                    add(name, role, span_of(letters));
                }
            } else if (lexeme.kind == Lexeme::Kind::angled) {
                if (only_bare_heads_ && !outline_.declared.variables && vocabulary_.find(lexeme.name)) {
                    report_.warn("angles-as-name"_code, lexeme.span, {lexeme.name});
                }
                add(lexeme.name, Role::variable, lexeme.span);
            } else {
                add(lexeme.name, Role::terminal, lexeme.span);
            }
        }
        return symbols;
    }

    /// A left side of terminals alone is taken only where the terminals are declared and it has several,
    /// or they are quoted.
    Form left_side(Lexemes side) {
        const Lexeme& head = side[0];
        if (side.size() == 1 && head.is_name() && habits_.variables.contains(head.name)) {
            return {symbol(head.name, Role::variable, head.span)};
        }
        Form symbols = form(side);
        const bool is_meant =
            head.kind == Lexeme::Kind::quoted || (outline_.declared.terminals && symbols.size() > 1);
        if (!is_meant &&
            std::none_of(symbols.begin(), symbols.end(), [](Symbol one) { return one.is_variable(); })) {
            report_.error("left-without-variable"_code, span_of(side));
        }
        return symbols;
    }

    /// False once a limit is passed.
    bool add_rules(const std::vector<Form>& left_sides) {
        left_sides_done_ = true;
        const EmptyWords empty_words(outline_, habits_, report_);
        boost::unordered_flat_set<Rule> seen;
        std::uint64_t size = 0;
        for (std::size_t index = 0; index < left_sides.size(); ++index) {
            doubt_signs(outline_.rules[index], habits_, report_);
            for (const Alternative& alternative : outline_.rules[index].alternatives) {
                const Span span =
                    alternative.lexemes.empty() ? alternative.opener : span_of(alternative.lexemes);
                Rule rule{left_sides[index], {}};
                if (empty_words.means_empty(alternative)) {
                    report_.mark(Role::empty, span);
                } else {
                    rule.right = form(alternative.lexemes);
                }
                size += rule.left.size() + rule.right.size();
                if (seen.insert(rule).second) {
                    rules_.push_back(std::move(rule));
                } else {
                    report_.note("repeated-rule"_code, span);
                }
                if (rules_.size() > limits::rules.most || size > limits::grammar_size.most) {
                    report_limit(span, report_);
                    return false;
                }
            }
        }
        return true;
    }

    /// The declared one, or else the first to be a whole left side. Precondition: there is a variable.
    Variable start() {
        if (outline_.declared.start != nullptr)
            return vocabulary_.add_variable(outline_.declared.start->name);
        const auto rule = std::find_if(rules_.begin(), rules_.end(), is_context_free);
        const Variable first = rule == rules_.end() ? vocabulary_.variables()[0] : rule->left[0].variable();
        const auto usual = vocabulary_.find("S");
        const bool is_unused_s =
            usual && usual->is_variable() && *usual != Symbol(first) &&
            std::none_of(rules_.begin(), rules_.end(), [&](const Rule& other) {
                return std::find(other.right.begin(), other.right.end(), *usual) != other.right.end();
            });
        if (rules_.empty()) return first;
        if (rule == rules_.end()) {
            report_.warn("start-guessed"_code, span_of(outline_.rules[0].left), {vocabulary_.name(first)});
        } else if (rule != rules_.begin() || is_unused_s) {
            report_.note("start-guessed"_code, span_of(outline_.rules[0].left), {vocabulary_.name(first)});
        }
        return first;
    }

    const Outline& outline_;
    const Habits habits_;
    Report& report_;
    Vocabulary vocabulary_;
    std::vector<Rule> rules_;
    bool left_sides_done_ = false;
    bool only_bare_heads_ = true;
};

} // namespace

std::optional<Grammar> decide_symbols(const Outline& outline, Report& report) {
    return SymbolDecider(outline, report).grammar();
}

} // namespace derivo::notation
