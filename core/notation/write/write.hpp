// Writes a grammar in any format. The text reads back as the same grammar, but for what the result
// announces. Linear.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/code.hpp"
#include "grammar/grammar.hpp"

namespace derivo::notation {

enum class Format { text, bnf, latex, jflap, nltk, grammophone };

/// Precondition: the reader knows both spellings. Formats with their own ignore them.
struct WriteOptions {
    Format format = Format::text;
    std::string_view arrow = "→";
    std::string_view empty = "λ";
};

struct Renaming {
    std::string from;
    std::string to;
};

struct Written {
    std::string text;
    /// Of the names that the format cannot hold. A comment in the text lists them too.
    std::vector<Renaming> renamings;
    /// What else the format cannot keep: the order of the rules, or symbols that no rule uses.
    std::vector<Code> notes;
};

/// Refuses, with the cause, a grammar that the format cannot hold, or whose text would be too long to read.
[[nodiscard]] Written write(const Grammar& grammar, const WriteOptions& options = {});

} // namespace derivo::notation
