// What every stage of reading has to say about the source: its doubts and faults, and what each
// stretch was taken for.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "grammar/code.hpp"
#include "notation/options.hpp"

namespace derivo::notation {

/// A stretch of the source, in UTF-16 offsets, which is how editors count.
struct Span {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
};

/// A warning is a guess that may well be wrong; a note is a guess that is probably right.
enum class Severity { error, warning, note };

/// The start is a diagnostic's last detail.
struct OtherStart {};
/// An option that would give another reading. A meaning is that of the diagnostic's first detail.
using Offer = std::variant<Meaning, Notation, OtherStart>;

struct Diagnostic {
    Severity severity;
    Code code;
    Span span;
    /// What the code's sentence mentions.
    std::vector<std::string> details;
    std::vector<Offer> offers;
    /// From 1, in characters.
    std::uint32_t line = 1;
    std::uint32_t column = 1;
};

enum class Role { variable, terminal, empty, punctuation, comment };

struct Token {
    Role role;
    Span span;
};

class Report {
public:
    using Details = std::initializer_list<std::string_view>;
    using Offers = std::initializer_list<Offer>;

    void error(Code code, Span span, Details details = {});
    void warn(Code code, Span span, Details details = {}, Offers offers = {});
    void note(Code code, Span span, Details details = {}, Offers offers = {});
    /// Keeps the first few of each code, and a doubt about the same thing only once.
    void add(Severity severity, Code code, Span span, Details details = {}, Offers offers = {});
    void mark(Role role, Span span) { tokens_.push_back({role, span}); }

    [[nodiscard]] bool failed() const { return failed_; }
    /// In the order of the source. After an error, only errors: guesses about a broken text would mislead.
    [[nodiscard]] std::vector<Diagnostic> diagnostics() const;
    /// In the order of the source, each stretch once: as a symbol rather than as punctuation.
    [[nodiscard]] std::vector<Token> tokens() const;

private:
    std::vector<Diagnostic> diagnostics_;
    std::vector<Token> tokens_;
    bool failed_ = false;
};

} // namespace derivo::notation
