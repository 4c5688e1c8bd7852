// Every way of writing a thing that the reader knows, as tables. A new spelling is a new entry here.
#pragma once

#include <string>
#include <string_view>

namespace derivo::notation::spellings {

/// Spellings with a space between each two. Where one begins another, the longer comes first.
struct Table {
    std::string_view entries;
};

/// Always arrows. The last two are what Word's symbol fonts leave on the clipboard.
inline constexpr Table arrows{
    "::== ::= ∷= ⩴ ----> ---> --> -> –> —> −> ‐> ‑> ─> −−→ −→ —→ –→ -→ "
    "→ ⟶ ➝ ➔ ➜ ➞ ➙ ⇾ ⭢ ↦ ⟼ "
    "\U0001F852 \U0001F862 \U0001F86A \U0001F816 \uF0E0 \uF0AE"};
/// Arrows just after a left side, and terminals anywhere else. Without its font, Word's arrow is à or ®.
inline constexpr Table weak_arrows{"==> =⇒ => ~> <- := :- :: ⇒ ⟹ ⇨ ≔ ← ® à = :"};
/// One terminal when they stand apart from their neighbours.
inline constexpr Table operators{"== != <= >= <> << >> && || ++ -- ** += -= *= /="};
inline constexpr Table bars{"| ∣ │ ┃ ¦ ｜ ǀ ⏐ \uF07C"};
/// Bars when they alone are spaced among glued symbols. A PDF may give a bar as l or j.
inline constexpr Table or_words{"or o ó ou ∨ l j"};
inline constexpr Table separators{", ; ."};
inline constexpr Table ellipses{".... ... .. … ⋯"};
inline constexpr Table bullets{"- * + > • · – — ▪ ■ ● ○ ◦ ‣ ► ➢ ✓ \uF0B7 \uF0A7"};
inline constexpr Table arithmetic_signs{"+ * - × ^"};

/// The empty word wherever they stand.
inline constexpr Table empty_signs{
    "λ ε ϵ ɛ ƛ Λ Ɛ є Є Ԑ ԑ ϶ ǫ ℇ ℰ ᵋ 𝛆 𝜀 𝜺 𝝴 𝞮 𝛜 𝜖 𝝐 𝞊 𝟄 𝛌 𝜆 𝝀 𝝺 𝞴 𝚲 𝛬 \uF065 \uF06C"};
/// The empty word as a whole alternative, in any case.
inline constexpr Table empty_words{
    "∈ ∊ eps epsilon épsilon varepsilon lambda lamda empty vacío vacía vacio vacia vazio vazia"};
/// They may go with one of those, as in "the empty string".
inline constexpr Table empty_word_fillers{"( ) < > ⟨ ⟩ % the word string la palabra cadena palavra cadeia"};
/// Probably the empty word, if they are never more than a whole alternative.
inline constexpr Table likely_empty{"# $ & ^ _ ? @ € ²"};
/// Probably terminals, though some write them for the empty word.
inline constexpr Table possibly_empty{"e l nil null none nothing nulo nula nada ∅ Ø ø φ ϕ ξ ~ ! □ -"};
/// The same, drawn with two signs.
inline constexpr Table drawn_empty{"\\e /\\ {} []"};

/// One terminal even in a grammar whose other symbols are single letters.
inline constexpr Table keywords{
    "id num int var cte const ident number digit letter string float real bool char void if then else fi "
    "while do for begin end let in print return other true false and or not mod div add op on nil null si "
    "entonces sino mientras hacer fin no"};

inline constexpr Table ebnf_suffixes{"* + ?"};
inline constexpr Table opening_brackets{"( [ {"};
inline constexpr Table closing_brackets{") ] }"};

/// What stands before the = of a declaration, in any case, less its underscores, digits and primes.
inline constexpr Table variable_sets{"v n nt vn vnt Σn Σnt ∑n ∑nt"};
inline constexpr Table terminal_sets{"Σ ∑ sigma t vt Σt ∑t"};
inline constexpr Table rule_sets{"p r pr"};
/// The words of headings, in any case.
inline constexpr Table variable_words{"variables variáveis variaveis nonterminals nonterminal noterminales"};
inline constexpr Table terminal_words{"terminals terminal terminales terminais alphabet alfabeto tokens"};
inline constexpr Table negations{"non no não nao"};
inline constexpr Table start_words{"start starting initial axiom axioma inicial inicio"};
/// Over the rules in JFLAP's table.
inline constexpr Table column_heads{"lhs rhs"};
inline constexpr Table title_words{
    "rules productions reglas producciones regras produções grammar gramática gramatica example ejemplo "
    "exemplo exercise ejercicio exercício"};
inline constexpr Table roman_numerals{"i ii iii iv v vi vii viii ix"};
/// Between declarations.
inline constexpr Table connectives{", ; . where with and donde con siendo y onde com e"};

struct Quotes {
    char32_t opening;
    std::u32string_view closing;
};

inline constexpr Quotes quotes[] = {{U'"', U"\""}, {U'\'', U"'"},  {U'“', U"”“\""}, {U'”', U"”"},
                                    {U'„', U"“”"}, {U'‘', U"’‘'"}, {U'’', U"’"},    {U'«', U"»"}};

/// After a backslash between quotes, each of the first stands for the second in the same place.
inline constexpr std::u32string_view escape_letters = U"\\\"'nrt";
inline constexpr std::u32string_view escaped_characters = U"\\\"'\n\r\t";

inline constexpr std::u32string_view opening_angles = U"<⟨〈\u2329‹";
inline constexpr std::u32string_view closing_angles = U">⟩〉\u232A›";
inline constexpr std::u32string_view primes = U"'’′´ʹʼ`ˈ＇";
/// Worth two primes, and three.
inline constexpr std::u32string_view multiple_primes = U"″‴";
inline constexpr std::u32string_view superscript_digits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Each of the first is the second, lowered.
inline constexpr std::u32string_view subscript_letters = U"ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
inline constexpr std::u32string_view subscripted_letters = U"aehijklmnoprstuvx";

/// Removes the table's first entry, and gives it.
constexpr std::string_view take_entry(Table& table) {
    const std::string_view entry = table.entries.substr(0, table.entries.find(' '));
    table.entries.remove_prefix(entry.size() + (entry.size() < table.entries.size() ? 1 : 0));
    return entry;
}

[[nodiscard]] bool has(Table table, std::string_view spelling);
/// Precondition: the table's Latin letters are in lower case.
[[nodiscard]] bool has_in_any_case(Table table, std::string_view given);

[[nodiscard]] inline bool has(std::u32string_view characters, char32_t character) {
    return characters.find(character) != std::u32string_view::npos;
}

} // namespace derivo::notation::spellings
