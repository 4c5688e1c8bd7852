// Reads a grammar as its author meant it, in five stages: decode, scan, unwrap, find rules and decide
// symbols. Where it has to guess, it says so. Linear. docs/notation.md has the reading rules.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "grammar/grammar.hpp"
#include "notation/decode.hpp"

namespace derivo::notation {

struct Reading {
    /// Absent exactly when there is an error.
    std::optional<Grammar> grammar;
    std::vector<Diagnostic> diagnostics;
    std::vector<Token> tokens;
};

/// Takes any bytes, and never refuses: every fault is a diagnostic.
[[nodiscard]] Reading read(std::string_view bytes, Origin origin = Origin::editor);

} // namespace derivo::notation
