#include "notation/write/typesetting.hpp"

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/decode.hpp"
#include "notation/limit.hpp"
#include "notation/read.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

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

bool ends_in_long_line(std::string_view text) {
    constexpr std::size_t width = 90;
    return text.size() > width && text.substr(text.size() - width).find('\n') == std::string_view::npos;
}

} // namespace

void Typesetting::add_members(std::span<const Symbol> symbols, std::string& text) const {
    for (std::size_t at = 0; at < symbols.size(); ++at) {
        if (at > 0) text.append(",").append(ends_in_long_line(text) ? line_break : "") += ' ';
        add_symbols(symbols.subspan(at, 1), "", text);
    }
}

void Typesetting::add_symbols(std::span<const Symbol> symbols, std::string_view separator,
                              std::string& text) const {
    for (std::size_t at = 0; at < symbols.size() && text.size() <= text_size.most; ++at) {
        const Symbol symbol = symbols[at];
        text.append(at == 0 ? "" : separator);
        text +=
            symbol.is_variable() ? variables[symbol.variable().index] : terminals[symbol.terminal().index];
    }
}

void Typesetting::add_rules(const std::vector<Rule>& rules, std::string& text) const {
    for (std::size_t at = 0; at < rules.size(); ++at) {
        const auto& [left, right] = rules[at];
        if (at > 0 && rules[at - 1].left == left) {
            text.append(ends_in_long_line(text) ? line_break : "") += bar;
        } else {
            if (at > 0) text += between_lines;
            add_symbols(left, between, text);
            text += arrow;
        }
        if (right.empty() && empty.empty()) text.pop_back();
        if (right.empty()) text += empty;
        add_symbols(right, between, text);
    }
}

std::string in_quotes(const std::string& name) {
    std::string text = "\"";
    for (const char32_t c : code_points(name)) {
        if (c != U'\'' && spellings::has(spellings::escaped_characters, c)) {
            text += "\\" + encoded(spellings::escape_letters[spellings::escaped_characters.find(c)]);
        } else if (is_unprintable(c) || is_invisible(c) || is_combining_mark(c) ||
                   within(c, 0xFFFE, 0xFFFF)) {
            text += "\\u{";
            for (int shift = 12; shift >= 0; shift -= 4) text += "0123456789ABCDEF"[(c >> shift) % 16];
            text += '}';
        } else {
            text += encoded(c);
        }
    }
    return text + '"';
}

bool reads_back(const std::string& text, const Grammar& grammar) {
    const Reading reading = read(text);
    const auto is_note = [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::note; };
    return reading.grammar && std::all_of(reading.diagnostics.begin(), reading.diagnostics.end(), is_note) &&
           same_grammar(grammar, *reading.grammar);
}

} // namespace derivo::notation
