#include "language/compare/simple_grammars.hpp"

#include <random>
#include <string>
#include <vector>

#include "language/words/alphabet.hpp"
#include "language/words/attempt.hpp"
#include "language/words/listing.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

/// Each of three variables has a rule for a, and perhaps one for b.
ContextFreeGrammar random_simple_grammar(std::mt19937& random) {
    std::string text;
    for (const char head : {'S', 'A', 'B'}) {
        for (const char letter : {'a', 'b'}) {
            if (letter == 'b' && random() % 4 == 0) continue;
            text += std::string(text.empty() ? "" : ";") + head + '>' + letter;
            for (auto left = random() % 3; left > 0; --left) text += "SAB"[random() % 3];
        }
    }
    return over_letters(cfg(text), {"a", "b"});
}

} // namespace

TEST_CASE("Simple grammars are proved equal just when their words agree", "[compare]") {
    std::mt19937 random(1);
    Budget budget;
    std::vector<ContextFreeGrammar> grammars;
    std::vector<BinaryGrammar> binaries;
    std::vector<std::vector<Word>> words;
    while (grammars.size() < 120) {
        const ContextFreeGrammar grammar = random_simple_grammar(random);
        if (!binary_grammar(grammar, budget).start) continue;
        grammars.push_back(grammar);
        binaries.push_back(binary_grammar(grammar, budget));
        words.push_back(list_words(grammar, {14, 0, 200}, budget).words);
    }
    int equal = 0;
    for (std::size_t i = 0; i < grammars.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            Budget allowed(100'000);
            const bool proved =
                within_limits([&] { return are_equal_simple_grammars(binaries[i], binaries[j], allowed); });
            if (proved != (words[i] == words[j]))
                FAIL(text_of(grammars[i]) << "  against  " << text_of(grammars[j]));
            if (proved) ++equal;
        }
    }
    CHECK(equal > 20);
}
