// Every way of writing a thing that the reader knows, as tables. A new spelling is a new entry here.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace derivo::notation::spellings {

using Table = std::initializer_list<std::string_view>;

/// Always arrows. Where one begins another, the longer comes first.
inline const Table arrows{"::==", "::=", "--->", "-->", "->",  "–>", "—>", "−>",     "→",
                          "⟶",    "➝",   "➔",    "➜",   "⭢", "↦",  "⩴",  "\uF0E0", "\uF0AE"};
/// Arrows just after a left side, and terminals anywhere else.
inline const Table weak_arrows{"==>", "=>", ":=", "⇒", "⟹", "≔", "=", ":"};
/// One terminal when they stand apart from their neighbours.
inline const Table operators{"==", "!=", "<=", ">=", "<>", "&&", "++", "--", "**", "+=", "-=", "...", ".."};
inline const Table bars{"|", "∣", "│", "¦", "｜"};
inline const Table separators{",", ";", "."};
inline const Table ellipses{"...", "..", "…", "⋯"};
inline const Table bullets{"-", "*", "•", "·", "–", "▪", "◦"};

/// The empty word wherever they stand.
inline const Table empty_signs{"λ", "ε", "ϵ",        "ɛ",        "ƛ",         "Λ",           "Ɛ", "є",
                               "Є", "ℇ", "𝜀",        "𝜆",        "𝜖",         "𝛆",           "𝛌", "𝜺",
                               "𝝀", "𝝐", "\\lambda", "\\Lambda", "\\epsilon", "\\varepsilon"};
/// The empty word as a whole alternative, in any case.
inline const Table empty_words{"∈",     "eps",   "epsilon", "épsilon", "lambda", "empty",
                               "vacío", "vacía", "vacio",   "vacia",   "vazio",  "vazia"};
/// Probably the empty word, if they are never more than a whole alternative.
inline const Table likely_empty{"#", "$", "&", "^", "_", "?", "@"};
/// Probably terminals, though some write them for the empty word.
inline const Table possibly_empty{"e", "nil", "null", "∅", "Ø"};

/// One terminal even in a grammar whose other symbols are single letters.
inline const Table keywords{
    "id",     "num",   "int",  "var",      "cte",  "const",    "ident", "number", "digit",  "letter",
    "string", "float", "real", "bool",     "char", "void",     "if",    "then",   "else",   "fi",
    "while",  "do",    "for",  "begin",    "end",  "let",      "in",    "print",  "return", "other",
    "true",   "false", "and",  "or",       "not",  "mod",      "div",   "add",    "op",     "on",
    "nil",    "null",  "si",   "entonces", "sino", "mientras", "hacer", "fin",    "no"};

/// Terminals, though in EBNF the first open an optional or repeated part and the second follow one.
inline const Table ebnf_brackets{"[", "{"};
inline const Table ebnf_suffixes{"*", "+", "?"};
inline const Table opening_brackets{"(", "[", "{"};
inline const Table closing_brackets{")", "]", "}"};

/// What stands before the = of a declaration, in any case.
inline const Table variable_sets{"v", "n", "nt", "vn", "v_n", "Σn", "Σ_n", "variables"};
inline const Table terminal_sets{"Σ", "∑", "sigma", "t", "vt", "v_t", "Σt", "Σ_t", "terminals", "terminales"};
inline const Table rule_sets{"p", "r"};
inline const Table start_labels{"start", "axiom", "axioma", "inicial"};

struct Quotes {
    char32_t opening;
    std::u32string_view closing;
};

inline constexpr std::initializer_list<Quotes> quotes{
    {U'"', U"\""}, {U'\'', U"'"}, {U'“', U"”“\""}, {U'”', U"”"}, {U'‘', U"’‘'"}, {U'’', U"’"}, {U'«', U"»"}};

/// After a backslash between quotes, each of the first stands for the second in the same place.
inline constexpr std::u32string_view escape_letters = U"\\\"'nrt";
inline constexpr std::u32string_view escaped_characters = U"\\\"'\n\r\t";

inline constexpr std::u32string_view opening_angles = U"<⟨〈‹";
inline constexpr std::u32string_view closing_angles = U">⟩〉›";
inline constexpr std::u32string_view primes = U"'’′´ʹʼ";
/// Worth two primes, and three.
inline constexpr std::u32string_view multiple_primes = U"″‴";

[[nodiscard]] inline bool has(Table table, std::string_view spelling) {
    return std::find(table.begin(), table.end(), spelling) != table.end();
}

[[nodiscard]] inline bool has(std::u32string_view characters, char32_t character) {
    return characters.find(character) != std::u32string_view::npos;
}

/// Precondition: the table's ASCII letters are in lower case.
[[nodiscard]] inline bool has_in_any_case(Table table, std::string_view spelling) {
    const auto same = [](char lower, char any) {
        return lower == (any >= 'A' && any <= 'Z' ? any + 32 : any);
    };
    return std::any_of(table.begin(), table.end(), [&](std::string_view entry) {
        return std::equal(entry.begin(), entry.end(), spelling.begin(), spelling.end(), same);
    });
}

} // namespace derivo::notation::spellings
