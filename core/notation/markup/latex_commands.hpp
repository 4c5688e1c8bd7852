// The commands of LaTeX that stand for characters, for both reading and writing. Where several give the
// same character, the first is the one written.
#pragma once

#include <string_view>

#include "notation/spellings.hpp"

namespace derivo::notation::spellings {

struct Command {
    std::string_view name;
    char32_t meaning;
};

/// For use between dollars.
inline constexpr Command math_commands[] = {{"to", U'→'},
                                            {"rightarrow", U'→'},
                                            {"longrightarrow", U'→'},
                                            {"rarr", U'→'},
                                            {"mapsto", U'↦'},
                                            {"Rightarrow", U'⇒'},
                                            {"Longrightarrow", U'⇒'},
                                            {"implies", U'⇒'},
                                            {"coloneqq", U'≔'},
                                            {"Coloneqq", U'⩴'},
                                            {"colon", U':'},
                                            {"mid", U'|'},
                                            {"vert", U'|'},
                                            {"langle", U'⟨'},
                                            {"rangle", U'⟩'},
                                            {"lt", U'<'},
                                            {"gt", U'>'},
                                            {"lbrace", U'{'},
                                            {"rbrace", U'}'},
                                            {"lbrack", U'['},
                                            {"rbrack", U']'},
                                            {"backslash", U'\\'},
                                            {"dots", U'…'},
                                            {"ldots", U'…'},
                                            {"cdots", U'…'},
                                            {"prime", U'′'},
                                            {"emptyset", U'∅'},
                                            {"varnothing", U'∅'},
                                            {"times", U'×'},
                                            {"cdot", U'·'},
                                            {"div", U'÷'},
                                            {"ast", U'*'},
                                            {"star", U'⋆'},
                                            {"circ", U'∘'},
                                            {"bullet", U'•'},
                                            {"pm", U'±'},
                                            {"oplus", U'⊕'},
                                            {"otimes", U'⊗'},
                                            {"cup", U'∪'},
                                            {"cap", U'∩'},
                                            {"in", U'∈'},
                                            {"neg", U'¬'},
                                            {"lnot", U'¬'},
                                            {"wedge", U'∧'},
                                            {"land", U'∧'},
                                            {"vee", U'∨'},
                                            {"lor", U'∨'},
                                            {"leftrightarrow", U'↔'},
                                            {"leftarrow", U'←'},
                                            {"uparrow", U'↑'},
                                            {"forall", U'∀'},
                                            {"exists", U'∃'},
                                            {"top", U'⊤'},
                                            {"bot", U'⊥'},
                                            {"vdash", U'⊢'},
                                            {"dashv", U'⊣'},
                                            {"leq", U'≤'},
                                            {"le", U'≤'},
                                            {"geq", U'≥'},
                                            {"ge", U'≥'},
                                            {"neq", U'≠'},
                                            {"ne", U'≠'},
                                            {"sim", U'~'},
                                            {"sharp", U'♯'},
                                            {"alpha", U'α'},
                                            {"beta", U'β'},
                                            {"gamma", U'γ'},
                                            {"delta", U'δ'},
                                            {"varepsilon", U'ε'},
                                            {"epsilon", U'ϵ'},
                                            {"zeta", U'ζ'},
                                            {"eta", U'η'},
                                            {"theta", U'θ'},
                                            {"iota", U'ι'},
                                            {"kappa", U'κ'},
                                            {"lambda", U'λ'},
                                            {"mu", U'μ'},
                                            {"nu", U'ν'},
                                            {"xi", U'ξ'},
                                            {"pi", U'π'},
                                            {"rho", U'ρ'},
                                            {"sigma", U'σ'},
                                            {"tau", U'τ'},
                                            {"upsilon", U'υ'},
                                            {"varphi", U'φ'},
                                            {"phi", U'φ'},
                                            {"chi", U'χ'},
                                            {"psi", U'ψ'},
                                            {"omega", U'ω'},
                                            {"Gamma", U'Γ'},
                                            {"Delta", U'Δ'},
                                            {"Theta", U'Θ'},
                                            {"Lambda", U'Λ'},
                                            {"Xi", U'Ξ'},
                                            {"Pi", U'Π'},
                                            {"Sigma", U'Σ'},
                                            {"sum", U'Σ'},
                                            {"Phi", U'Φ'},
                                            {"Psi", U'Ψ'},
                                            {"Omega", U'Ω'}};

/// For use in text.
inline constexpr Command text_commands[] = {
    {"textbackslash", U'\\'}, {"textasciicircum", U'^'}, {"textasciitilde", U'~'},   {"textless", U'<'},
    {"textgreater", U'>'},    {"textbar", U'|'},         {"textquotesingle", U'\''}, {"textasciigrave", U'`'},
    {"textrightarrow", U'→'}, {"textdollar", U'$'},      {"textunderscore", U'_'}};

/// Each puts a combining mark on the next letter.
inline constexpr Command accent_commands[] = {
    {"`", 0x300}, {"'", 0x301},     {"acute", 0x301}, {"^", 0x302},        {"hat", 0x302},
    {"~", 0x303}, {"tilde", 0x303}, {"bar", 0x304},   {"overline", 0x304}, {"\"", 0x308}};

/// Their argument is read as it stands.
inline constexpr Table font_commands{
    "text textrm textit textbf texttt textsf textsc textnormal emph mbox mathrm mathit mathbf mathtt mathsf "
    "mathcal boldsymbol bm underline operatorname mathrel mathbin mathord ensuremath boxed"};
/// They go with their argument.
inline constexpr Table skipped_commands{
    "label tag hspace vspace phantom color textcolor documentclass usepackage section subsection caption"};
inline constexpr Table silent_commands{
    "( ) ! big Big bigg bigl bigr middle displaystyle nonumber notag noindent centering hline tt bf rm it "
    "sf"};
inline constexpr Table space_commands{", ; : > quad qquad enspace space hfill"};
inline constexpr Table line_commands{"\\ [ ] newline cr par item"};
/// As the arrows do, these show that the whole text is LaTeX.
inline constexpr Table telling_commands{"begin mid vert langle Rightarrow quad text texttt"};

/// Each stands for itself after a backslash.
inline constexpr std::u32string_view latex_specials = U"#$%&_{} ";

} // namespace derivo::notation::spellings
