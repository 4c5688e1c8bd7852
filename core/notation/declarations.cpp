#include "notation/declarations.hpp"

#include <algorithm>

#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

using spellings::has_in_any_case;

struct List {
    std::vector<const Lexeme*> items;
    /// How many lexemes it takes, with its brackets.
    std::size_t size;
};

/// Single symbols with commas between them. Precondition: the first lexeme is the opening bracket.
std::optional<List> list_until(std::string_view closing, Lexemes lexemes) {
    if (lexemes[0].is_sign("∅")) return List{{}, 1};
    if (lexemes.size() == 2 && lexemes[1].is_sign(closing)) return List{{}, 2};
    std::vector<const Lexeme*> items;
    for (std::size_t at = 1; at + 1 < lexemes.size(); at += 2) {
        const Lexeme& item = lexemes[at];
        const bool is_sign =
            item.kind == Lexeme::Kind::sign && !spellings::has(spellings::ellipses, item.name);
        if (!item.is_name() && item.kind != Lexeme::Kind::quoted && !is_sign) break;
        items.push_back(&item);
        if (lexemes[at + 1].is_sign(closing)) return List{std::move(items), at + 2};
        if (!lexemes[at + 1].is_sign(",")) break;
    }
    return std::nullopt;
}

DeclaredSet* set_opened_by(Lexemes line, Declarations& declared) {
    if (line.size() < 3 || !line[1].is_sign("=") || !(line[2].is_sign("{") || line[2].is_sign("∅")))
        return nullptr;
    if (has_in_any_case(spellings::variable_sets, line[0].name)) return &declared.variables;
    return has_in_any_case(spellings::terminal_sets, line[0].name) ? &declared.terminals : nullptr;
}

bool opens_tuple(Lexemes line) {
    return line.size() > 4 && line[0].name.starts_with('G') && line[1].is_sign("=") && line[2].is_sign("(") &&
           std::any_of(line.begin(), line.end(), [](const Lexeme& lexeme) { return lexeme.is_sign(","); });
}

void declare_start(const Lexeme& start, Declarations& declared, Report& report) {
    if (declared.start != nullptr && declared.start->name != start.name) {
        report.error("two-starts"_code, start.span, {declared.start->name, start.name});
    }
    declared.start = &start;
    report.mark(Role::variable, start.span);
}

/// The start is last, as in (V, Σ, P, S), unless the rules are, as in (Σ, V, S, P).
bool take_tuple(Lexemes line, Declarations& declared, Report& report) {
    const auto tuple = list_until(")", line.subspan(2));
    if (!tuple || tuple->items.size() != 4 || tuple->size + 2 != line.size()) return false;
    const auto names_rules = [&](int place) {
        return has_in_any_case(spellings::rule_sets, tuple->items[place]->name);
    };
    if (!names_rules(2) && !names_rules(3)) return false;
    declare_start(*tuple->items[names_rules(2) ? 3 : 2], declared, report);
    return true;
}

bool take_sets(Lexemes line, Declarations& declared, Report& report) {
    while (DeclaredSet* set = set_opened_by(line, declared)) {
        const auto list = list_until("}", line.subspan(2));
        if (!list) return false;
        std::vector<const Lexeme*>& members = *set ? **set : set->emplace();
        for (const Lexeme* item : list->items) {
            members.push_back(item);
            report.mark(set == &declared.variables ? Role::variable : Role::terminal, item->span);
        }
        line = line.subspan(2 + list->size);
        if (!line.empty() && spellings::has(spellings::separators, line[0].name)) line = line.subspan(1);
    }
    return line.empty();
}

} // namespace

bool take_declarations(Lexemes line, bool text_has_arrows, Declarations& declared, Report& report) {
    if (set_opened_by(line, declared) != nullptr) {
        if (!take_sets(line, declared, report)) report.error("bad-set"_code, span_of(line), {line[0].name});
    } else if (opens_tuple(line)) {
        if (!take_tuple(line, declared, report)) report.error("bad-tuple"_code, span_of(line));
    } else if (text_has_arrows && line.size() == 3 &&
               has_in_any_case(spellings::start_labels, line[0].name) &&
               (line[1].is_sign(":") || line[1].is_sign("=")) && line[2].is_name()) {
        declare_start(line[2], declared, report);
    } else {
        return false;
    }
    // The symbols were marked first, so they keep their roles.
    for (const Lexeme& lexeme : line) report.mark(Role::punctuation, lexeme.span);
    return true;
}

} // namespace derivo::notation
