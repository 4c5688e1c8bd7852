#include "notation/write/write_text.hpp"

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/scan.hpp"
#include "notation/write/latex_names.hpp"
#include "notation/write/rename.hpp"
#include "notation/write/typesetting.hpp"

namespace derivo::notation {
namespace {

enum class Symbols { glued, spaced, quoted, delimited };
enum class Heading { none, declarations };

struct Style {
    Symbols symbols;
    Heading heading;
};

/// The last leaves the reader nothing to guess.
constexpr Style styles[] = {{Symbols::glued, Heading::none},
                            {Symbols::spaced, Heading::none},
                            {Symbols::quoted, Heading::none},
                            {Symbols::glued, Heading::declarations},
                            {Symbols::spaced, Heading::declarations},
                            {Symbols::delimited, Heading::none},
                            {Symbols::delimited, Heading::declarations}};

/// Whether the text, in the middle of a rule, is one lexeme of this kind and name.
bool spells(const std::string& text, Lexeme::Kind kind, const std::string& name) {
    Report report;
    const std::vector<Lexeme> lexemes = scan(decode("| " + text, report), {}, report);
    return !report.failed() && lexemes.size() == 2 && lexemes[1].kind == kind && lexemes[1].name == name;
}

std::string variable_spelling(const std::string& name, Symbols style, bool in_latex) {
    if (style != Symbols::delimited && spells(name, Lexeme::Kind::run, name))
        return in_latex ? latex_variable(name) : name;
    const bool is_phrase = spells("<" + name + ">", Lexeme::Kind::angled, name);
    if (in_latex) return "\\langle" + latex_text(name, !is_phrase) + "\\rangle ";
    return "<" + (is_phrase ? name : in_quotes(name)) + ">";
}

std::string terminal_spelling(const std::string& name, Symbols style, bool in_latex) {
    const bool may_be_bare = style == Symbols::glued || style == Symbols::spaced;
    const bool is_bare =
        may_be_bare && (spells(name, Lexeme::Kind::run, name) || spells(name, Lexeme::Kind::sign, name));
    if (in_latex) return is_bare ? latex_terminal(name) : latex_text(name, true);
    return is_bare ? name : in_quotes(name);
}

/// A person can tell glued symbols apart if terminals are one character and variables are like S, X1 or E'.
bool can_glue(const Vocabulary& vocabulary) {
    const auto is_short_variable = [&](Variable variable) {
        const std::string& name = vocabulary.name(variable);
        return within(name[0], U'A', U'Z') && name.find_first_not_of("0123456789'", 1) == std::string::npos;
    };
    const auto is_short_terminal = [&](Terminal terminal) {
        const std::string& name = vocabulary.name(terminal);
        return code_points(name).size() == 1 && terminal_spelling(name, Symbols::glued, false) == name;
    };
    return std::all_of(vocabulary.variables().begin(), vocabulary.variables().end(), is_short_variable) &&
           std::all_of(vocabulary.terminals().begin(), vocabulary.terminals().end(), is_short_terminal);
}

std::string in_style(const Grammar& grammar, Style style, const WriteOptions& options) {
    const Vocabulary& vocabulary = grammar.vocabulary();
    const bool in_latex = options.format == Format::latex;
    Typesetting setting;
    for (const Variable one : vocabulary.variables())
        setting.variables.push_back(variable_spelling(vocabulary.name(one), style.symbols, in_latex));
    for (const Terminal one : vocabulary.terminals())
        setting.terminals.push_back(terminal_spelling(vocabulary.name(one), style.symbols, in_latex));
    setting.between = style.symbols == Symbols::glued ? "" : in_latex ? " \\; " : " ";
    if (in_latex) {
        setting.arrow = options.arrow == "::=" ? " &::= " : " &\\to ";
        setting.bar = " \\mid ";
        setting.line_break = " \\\\\n    &\\quad";
        setting.empty = options.empty == "λ" ? "\\lambda" : "\\varepsilon";
        setting.between_lines = " \\\\\n  ";
    } else {
        setting.arrow = " " + std::string(options.format == Format::bnf ? "::=" : options.arrow) + " ";
        setting.empty = options.empty;
    }

    std::string text = in_latex ? "\\begin{align*}\n  " : "";
    if (style.heading == Heading::declarations) {
        const auto add_set = [&](std::string_view name, const Form& symbols) {
            text.append(setting.between_lines).append(name).append(in_latex ? " &= \\{" : " = {");
            setting.add_members(symbols, text);
            text += in_latex ? "\\}" : "}";
        };
        text += in_latex ? "G &= (V, \\Sigma, P, " : "G = (V, Σ, P, ";
        text += setting.variables[grammar.start().index] + ")";
        add_set("V", {vocabulary.variables().begin(), vocabulary.variables().end()});
        add_set(in_latex ? "\\Sigma" : "Σ", {vocabulary.terminals().begin(), vocabulary.terminals().end()});
        if (!grammar.rules().empty()) text += setting.between_lines;
    }
    setting.add_rules(grammar.rules(), text);
    return in_latex ? text + "\n\\end{align*}" : text;
}

} // namespace

Written write_text(const Grammar& given, const WriteOptions& options) {
    Written written;
    const Grammar grammar =
        options.format == Format::latex ? renamed(given, {fits_latex, plain_name}, written.renamings) : given;
    const bool gluable = can_glue(grammar.vocabulary());
    for (const Style& style : styles) {
        if (style.symbols == Symbols::glued && !gluable) continue;
        if (style.symbols != Symbols::delimited && options.format == Format::bnf) continue;
        written.text = as_comments(written.renamings, "% ") + in_style(grammar, style, options);
        if (&style == std::end(styles) - 1 || reads_back(written.text, grammar)) break;
    }
    return written;
}

} // namespace derivo::notation
