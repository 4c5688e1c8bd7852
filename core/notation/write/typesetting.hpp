// What the writers share: setting rules out in lines, and asking the reader whether that was understood.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo::notation {

/// How a format writes each symbol, and what goes between them.
struct Typesetting {
    std::vector<std::string> variables;
    std::vector<std::string> terminals;
    std::string_view between = " ";
    std::string arrow = " -> ";
    std::string_view bar = " | ";
    std::string_view empty;
    std::string_view between_lines = "\n";
    /// Goes before a bar, or after a comma, once a line is long. Only a page of fixed width needs one.
    std::string_view line_break;

    /// All stop early once the text is too long to read.
    void add_symbols(std::span<const Symbol> symbols, std::string_view separator, std::string& text) const;
    void add_members(std::span<const Symbol> symbols, std::string& text) const;
    /// Neighbours with the same left side share a line.
    void add_rules(const std::vector<Rule>& rules, std::string& text) const;
};

/// Between double quotes, with the reader's escapes.
[[nodiscard]] std::string in_quotes(const std::string& name);

/// Whether the text is read, with no warning, as this start, these sets of symbols, and these rules in order.
[[nodiscard]] bool reads_back(const std::string& text, const Grammar& grammar);

} // namespace derivo::notation
