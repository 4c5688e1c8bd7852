// Languages come from patterns, with the letters shuffled and small numbers thrown. In a pattern, x, y and z
// are the letters, X and Y are x repeated p times and y repeated q times, and P and Q are the exponents pn
// and qn.
#include <array>
#include <span>
#include <string>
#include <string_view>

#include "exercise/make/draw.hpp"

namespace derivo::exercise {
namespace {

struct LanguagePattern {
    /// In set-builder form, which has spaces, or as a regular expression.
    std::string_view language;
    /// A sketch of its grammar.
    std::string_view rules;
    bool ask_unambiguous = false;
};

constexpr std::array<LanguagePattern, 7> easy_patterns{{
    {"x^P y^Q | n >= 0", "SXSY S"},
    {"x^P y^Q | n >= 1", "SXSY SXY"},
    {"x^P z y^Q | n >= 0", "SXSY Sz"},
    {"x^P y^n z^m | n >= 0, m >= 1", "SAB AXAy A BzB Bz"},
    {"x^n z^m y^Q | n >= 0, m >= 1", "SxSY SA AzA Az"},
    {"X(y|z)*x", "SXA AyA AzA Ax"},
    {"(X|y)*z", "SXS SyS Sz"},
}};

constexpr std::array<LanguagePattern, 7> medium_patterns{{
    {"x^n y^m | n > m", "SxSy SA AxA Ax"},
    {"w z w^R | w ∈ {x,y}*", "SxSx SySy Sz"},
    {"w w^R | w ∈ {x,y}*", "SxSx SySy S"},
    {"x^n y^m z^(n+m) | n >= 0, m >= 0", "SxSz SA AyAz A"},
    {"x^n y^(n+m) z^m | n >= 0, m >= 0", "SAB AxAy A ByBz B"},
    {"x^P y^m z^m y^Q | n >= 0, m >= 1", "SXSY SA AyAz Ayz"},
    {"(x|y)*xy(x|y)*", "SyS SxA AxA AyB BxB ByB B"},
}};

constexpr std::array<LanguagePattern, 6> hard_patterns{{
    {"x^n y^m | n ≠ m", "SxSy SA SB AxA Ax ByB By", true},
    {"x^n y^m | n <= m <= 2n", "SxSy SA AxAyy A", true},
    {"w ∈ {x,y}* | #x(w) = #y(w)", "SxSyS SySxS S"},
    {"x^i y^j z^k | i = j ∨ j = k", "SAB SCD AxAy A BzB B CxC C DyDz D"},
    {"x^i y^j z^k | j > i + k", "SABC AxAy A ByB By CyCz C"},
    {"x^i y^j z^k | i > j + k", "SxSz SA AxAy AB BxB Bx", true},
}};

/// To be refuted by the regular lemma, by the context-free one, and by that with more care; and to be
/// defended.
constexpr std::array<std::array<std::string_view, 4>, 4> pumping_patterns{{
    {"x^n y^Q | n >= 0", "x^n z y^n | n >= 1", "x^n y^m | n > m", "x^n y^m | n < m"},
    {"x^n y^n z^n | n >= 0", "x^n y^n x^n | n >= 1", "x^n y^(2n) z^n | n >= 0", "x^n y^n z^m | m > n"},
    {"x^i y^j z^k | i < j < k", "x^i y^j z^k | i > j > k", "x^n y^m x^n y^m | n >= 1, m >= 1",
     "w w | w ∈ {x,y}*"},
    {"x^n y^n | n >= 1", "x^n z y^n | n >= 0", "x^n y^(2n) | n >= 0", "x^n y^m | n > m"},
}};

class Filling {
public:
    explicit Filling(Dice& dice)
        : letters_(dice.shuffled("abc")), p_(1 + dice.below(2)), q_(1 + dice.below(3)) {}

    /// A pattern without z gets a and b.
    [[nodiscard]] std::string operator()(std::string_view pattern) const {
        std::string letters = letters_;
        if (pattern.find('z') == std::string_view::npos) std::erase(letters, 'c');
        std::string text;
        for (const char sign : pattern) {
            const std::size_t times = sign == 'X' || sign == 'P' ? p_ : q_;
            if (sign >= 'x' && sign <= 'z') {
                text += letters[sign - 'x'];
            } else if (sign == 'X' || sign == 'Y') {
                text.append(times, letters[sign - 'X']);
            } else if (sign == 'P' || sign == 'Q') {
                text += times == 1 ? "n" : "(" + std::to_string(times) + "n)";
            } else {
                text += sign;
            }
        }
        return text;
    }

private:
    std::string letters_;
    std::size_t p_;
    std::size_t q_;
};

} // namespace

/// One hard exercise in four is an easy language in a normal form.
Drawn draw_language(const Draw& draw) {
    using Patterns = std::span<const LanguagePattern>;
    const bool in_form = draw.difficulty == Difficulty::hard && draw.lot < 3;
    const auto patterns = in_form ? Patterns(easy_patterns)
                                  : draw.by_level<Patterns>(easy_patterns, medium_patterns, hard_patterns);
    const LanguagePattern& pattern = patterns[draw.dice.below(patterns.size())];
    const Filling filled(draw.dice);

    Exercise exercise = draw.on(drawn(pieces_of(filled(pattern.rules), ' ')));
    const bool is_regex = pattern.language.find(' ') == std::string_view::npos;
    (is_regex ? exercise.regex : exercise.set_builder) = filled(pattern.language);
    exercise.unambiguous = pattern.ask_unambiguous;
    if (in_form) exercise.form = draw.lot == 0 ? Kind::greibach : Kind::chomsky;
    return exercise;
}

/// Past the easy level, one game in four is to be won by defending.
Drawn draw_pumping(const Draw& draw) {
    const bool defends = draw.difficulty != Difficulty::easy && draw.lot < 3;
    const auto& patterns = pumping_patterns[defends ? 3 : static_cast<std::size_t>(draw.difficulty)];
    const std::string_view pattern = patterns[draw.dice.below(patterns.size())];
    return Exercise{.kind = draw.kind,
                    .set_builder = Filling(draw.dice)(pattern),
                    .lemma = draw.by_level(Lemma::regular, Lemma::context_free, Lemma::context_free),
                    .side = defends ? PumpingSide::defender : PumpingSide::refuter};
}

} // namespace derivo::exercise
