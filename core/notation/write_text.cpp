#include "notation/write_text.hpp"

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/limit.hpp"
#include "notation/read.hpp"
#include "notation/scan.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

enum class Symbols { glued, spaced, quoted, delimited };
enum class Heading { none, declarations };

struct Style {
    Symbols symbols;
    Heading heading;
};

/// The last leaves the reader nothing to guess.
constexpr std::initializer_list<Style> styles{
    {Symbols::glued, Heading::none},          {Symbols::spaced, Heading::none},
    {Symbols::quoted, Heading::none},         {Symbols::glued, Heading::declarations},
    {Symbols::spaced, Heading::declarations}, {Symbols::delimited, Heading::declarations}};

std::string in_quotes(const std::string& name) {
    std::string text = "\"";
    for (const char32_t c : code_points(name)) {
        if (c != U'\'' && spellings::has(spellings::escaped_characters, c)) {
            text += "\\" + encoded(spellings::escape_letters[spellings::escaped_characters.find(c)]);
        } else if (is_unprintable(c) || is_invisible(c)) {
            text += "\\u{";
            for (int shift = 12; shift >= 0; shift -= 4) text += "0123456789ABCDEF"[(c >> shift) % 16];
            text += '}';
        } else {
            text += encoded(c);
        }
    }
    return text + '"';
}

/// Whether the text, in the middle of a rule, is one lexeme of this kind and name.
bool spells(const std::string& text, Lexeme::Kind kind, const std::string& name) {
    Report report;
    const std::vector<Lexeme> lexemes = scan(decode("| " + text, Origin::editor, report), report);
    return !report.failed() && lexemes.size() == 2 && lexemes[1].kind == kind && lexemes[1].name == name;
}

std::string variable_spelling(const std::string& name, Symbols style) {
    if (style != Symbols::delimited && spells(name, Lexeme::Kind::run, name)) return name;
    return "<" + (spells("<" + name + ">", Lexeme::Kind::angled, name) ? name : in_quotes(name)) + ">";
}

std::string terminal_spelling(const std::string& name, Symbols style) {
    const bool may_be_bare = style == Symbols::glued || style == Symbols::spaced;
    const bool is_bare =
        may_be_bare && (spells(name, Lexeme::Kind::run, name) || spells(name, Lexeme::Kind::sign, name));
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
        return code_points(name).size() == 1 && terminal_spelling(name, Symbols::glued) == name;
    };
    return std::all_of(vocabulary.variables().begin(), vocabulary.variables().end(), is_short_variable) &&
           std::all_of(vocabulary.terminals().begin(), vocabulary.terminals().end(), is_short_terminal);
}

/// Stops early once the text is too long to read.
std::string written(const Grammar& grammar, Style style, const TextOptions& options) {
    const Vocabulary& vocabulary = grammar.vocabulary();
    std::vector<std::string> variables;
    std::vector<std::string> terminals;
    for (const Variable one : vocabulary.variables())
        variables.push_back(variable_spelling(vocabulary.name(one), style.symbols));
    for (const Terminal one : vocabulary.terminals())
        terminals.push_back(terminal_spelling(vocabulary.name(one), style.symbols));

    std::string text;
    const auto add = [&](const auto& symbols, std::string_view between) {
        for (std::size_t at = 0; at < symbols.size() && text.size() <= text_size.most; ++at) {
            const Symbol symbol = symbols[at];
            text.append(at == 0 ? "" : between);
            text += symbol.is_variable() ? variables[symbol.variable().index]
                                         : terminals[symbol.terminal().index];
        }
    };
    if (style.heading == Heading::declarations) {
        text += "G = (V, Σ, P, " + variables[grammar.start().index] + ")\nV = {";
        add(vocabulary.variables(), ", ");
        text += "}\nΣ = {";
        add(vocabulary.terminals(), ", ");
        text += '}';
    }
    const std::string_view between = style.symbols == Symbols::glued ? "" : " ";
    const Form* previous_left = nullptr;
    for (const Rule& rule : grammar.rules()) {
        if (previous_left != nullptr && *previous_left == rule.left) {
            text += " | ";
        } else {
            if (!text.empty()) text += '\n';
            add(rule.left, between);
            text.append(" ").append(options.arrow).append(" ");
        }
        if (rule.right.empty()) text += options.empty;
        add(rule.right, between);
        previous_left = &rule.left;
    }
    return text;
}

bool same_grammar(const Grammar& a, const Grammar& b) {
    const Vocabulary& ours = a.vocabulary();
    const Vocabulary& theirs = b.vocabulary();
    const auto same_symbol = [&](Symbol x, Symbol y) {
        return x.is_variable() == y.is_variable() && ours.name(x) == theirs.name(y);
    };
    const auto same_set = [&](const auto& xs, const auto& ys) {
        return xs.size() == ys.size() && std::all_of(xs.begin(), xs.end(), [&](Symbol x) {
                   const auto y = theirs.find(ours.name(x));
                   return y && same_symbol(x, *y);
               });
    };
    const auto same_rule = [&](const Rule& x, const Rule& y) {
        return std::equal(x.left.begin(), x.left.end(), y.left.begin(), y.left.end(), same_symbol) &&
               std::equal(x.right.begin(), x.right.end(), y.right.begin(), y.right.end(), same_symbol);
    };
    return same_symbol(a.start(), b.start()) && same_set(ours.variables(), theirs.variables()) &&
           same_set(ours.terminals(), theirs.terminals()) &&
           std::equal(a.rules().begin(), a.rules().end(), b.rules().begin(), b.rules().end(), same_rule);
}

bool reads_back(const std::string& text, const Grammar& grammar) {
    const Reading reading = read(text);
    const auto is_note = [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::note; };
    return reading.grammar && std::all_of(reading.diagnostics.begin(), reading.diagnostics.end(), is_note) &&
           same_grammar(grammar, *reading.grammar);
}

} // namespace

std::string write_text(const Grammar& grammar, const TextOptions& options) {
    const bool gluable = can_glue(grammar.vocabulary());
    std::string text;
    for (const Style style : styles) {
        if (style.symbols == Symbols::glued && !gluable) continue;
        text = written(grammar, style, options);
        if (style.symbols == Symbols::delimited || reads_back(text, grammar)) break;
    }
    text_size.check(text.size());
    return text;
}

} // namespace derivo::notation
