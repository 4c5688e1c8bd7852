#include "notation/rewrite/ebnf_signs.hpp"

#include "notation/characters.hpp"
#include "notation/rewrite/rewrite.hpp"

namespace derivo::notation {

bool looks_like_suffix(Lexemes side, std::size_t at) {
    const Lexeme& before = lexeme_at(side, at - 1);
    const Lexeme& next = lexeme_at(side, at + 1);
    const bool has_operand = before.is_word() || before.is_in(spellings::closing_brackets);
    const bool is_infix = next.is_glued() && (next.is_word() || next.is_sign("("));
    return side[at].is_in(spellings::ebnf_suffixes) && side[at].is_glued() && has_operand && !is_infix;
}

std::vector<bool> holds_choice(Lexemes side, const std::vector<std::size_t>& partners) {
    std::vector<bool> holds(side.size());
    std::vector<std::size_t> open;
    for (std::size_t at = 0; at < side.size(); ++at) {
        if (partners[at] < side.size() && partners[at] > at) open.push_back(at);
        if (partners[at] < at && !open.empty()) open.pop_back();
        // In "( | )" the brackets are two alternatives.
        if (side[at].is_bar() && !open.empty() && at > open.back() + 1 && partners[open.back()] > at + 1)
            holds[open.back()] = true;
    }
    return holds;
}

Quoting::Quoting(const Outline& outline) {
    const NameSet heads = outline.heads();
    for (const WrittenRule& rule : outline.rules) {
        uses_words |= rule.left[0].kind == Lexeme::Kind::angled || rule.left[0].is_prose();
        for (std::size_t at = 0; at < rule.right.size(); ++at) {
            const Lexeme& lexeme = rule.right[at];
            const bool is_quoted = lexeme.kind == Lexeme::Kind::quoted;
            quotes_any |= is_quoted;
            has_bare_letters |= lexeme.letters.size() == 1 && !is_capital(lexeme.letters[0].base) &&
                                !heads.contains(lexeme.name);
            quotes_signs |= is_quoted && !is_letter_or_digit(static_cast<unsigned char>(lexeme.name[0]));
            const bool is_of_ebnf = lexeme.is_in({"( ) [ ] { } , .. ... …"}) ||
                                    looks_like_suffix(rule.right, at) ||
                                    (lexeme.is_sign("-") && lexeme.is_glued());
            has_bare_signs |= lexeme.kind == Lexeme::Kind::sign && !is_of_ebnf;
        }
    }
}

bool is_ebnf(const Outline& outline, Report& report) {
    const Quoting quoting(outline);
    const bool declares_brackets = outline.declared.has_terminal("(") || outline.declared.has_terminal("[") ||
                                   outline.declared.has_terminal("{") || outline.declared.has_terminal("*") ||
                                   outline.declared.has_terminal("+");
    if (declares_brackets && !quoting.is_strict()) return false;
    const Lexeme* hint = nullptr;
    const Lexeme* proof = nullptr;
    for (const WrittenRule& rule : outline.rules) {
        const Lexemes side = rule.right;
        const std::vector<std::size_t> partners = bracket_partners(side);
        const std::vector<bool> choices = holds_choice(side, partners);
        for (std::size_t at = 0; at < side.size() && proof == nullptr; ++at) {
            const Lexeme& next = lexeme_at(side, at + 1);
            const bool is_option =
                side[at].is_in({"[ {"}) && partners[at] < side.size() && partners[at] > at + 1;
            const bool is_suffix = looks_like_suffix(side, at);
            // No language has a block that starts with a comma, or an index that starts with else.
            const bool is_telling = choices[at] || (is_option && next.is_in({", ; + - * / else sino"})) ||
                                    (is_suffix && (!side[at].is_sign("*") || side[at - 1].is_sign(")") ||
                                                   !quoting.has_bare_signs));
            if (quoting.is_strict() ? is_option || is_suffix || choices[at]
                                    : quoting.uses_words && is_telling)
                proof = &side[at];
            if (choices[at] || (hint == nullptr && quoting.uses_words && (is_option || is_suffix)))
                hint = &side[at];
        }
    }
    if (proof != nullptr) {
        const bool is_sure = quoting.is_strict() && (quoting.uses_words || quoting.quotes_signs);
        report.add(is_sure ? Severity::note : Severity::warning, "read-as-ebnf"_code, proof->span,
                   {proof->name}, {Notation::plain});
    } else if (hint != nullptr) {
        report.warn("sign-not-ebnf"_code, hint->span, {hint->name}, {Notation::ebnf});
    }
    return proof != nullptr;
}

} // namespace derivo::notation
