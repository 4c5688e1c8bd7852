// Reads a grammar as its author meant it. Where it has to guess, it says so, and offers the options that
// would give another reading. Linear. docs/notation.md has the stages and the reading rules.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "grammar/grammar.hpp"
#include "notation/options.hpp"
#include "notation/report.hpp"

namespace derivo::notation {

struct Reading {
    /// Absent exactly when there is an error.
    std::optional<Grammar> grammar;
    std::vector<Diagnostic> diagnostics;
    std::vector<Token> tokens;
    /// What the text was taken to be written in. Never automatic.
    Notation notation = Notation::plain;
};

/// Takes any bytes, as UTF-8, and never refuses: every fault is a diagnostic.
[[nodiscard]] Reading read(std::string_view source, const ReadOptions& options = {});

/// As read, in any encoding. Places are those in the decoded text.
[[nodiscard]] Reading read_file(std::string_view bytes, const ReadOptions& options = {});

} // namespace derivo::notation
