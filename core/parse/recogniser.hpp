// Membership: is this word in the language? A grammar is prepared once, for any number of words.
#pragma once

#include <optional>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"
#include "parse/cyk/cyk_grammar.hpp"
#include "parse/earley/chart.hpp"

namespace derivo {

enum class Algorithm { automatic, cyk, earley, ghr };

class Recogniser {
public:
    explicit Recogniser(ContextFreeGrammar grammar);

    /// Earley is linear on most grammars, and CYK is far quicker where Earley is cubic. So `automatic`
    /// starts with Earley, and changes to CYK once it has spent about what CYK would.
    [[nodiscard]] bool accepts(const Word& word, Algorithm algorithm, Budget& budget);

    /// Where a word leaves the language, or nothing if it is in it.
    [[nodiscard]] std::optional<Rejection> rejection(const Word& word, Budget& budget) const;

private:
    [[nodiscard]] bool by_cyk(const Word& word, Budget& budget);
    [[nodiscard]] bool by_earley(const Word& word, Budget& budget) const;
    [[nodiscard]] bool by_either(const Word& word, Budget& budget);

    ContextFreeGrammar grammar_;
    DottedGrammar dotted_;
    /// Made when first needed.
    std::optional<CykGrammar> chomsky_;
};

} // namespace derivo
