#include "language/set_builder/set_builder.hpp"

#include <algorithm>
#include <functional>
#include <regex>
#include <set>
#include <string>

#include "support/catch.hpp"
#include "support/grammars.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

using Spelled = const std::string&;

/// The exponents with which the word is these letters in order, or −1 for each if it is not.
std::vector<int> exponents_in(Spelled word, std::string_view letters) {
    std::vector<int> exponents;
    std::size_t at = 0;
    for (const char letter : letters) {
        exponents.push_back(0);
        for (; at < word.size() && word[at] == letter; ++at) ++exponents.back();
    }
    if (at < word.size()) exponents.assign(letters.size(), -1);
    return exponents;
}

using Definition = std::function<bool(Spelled)>;

Definition blocks(std::string_view letters, bool (*holds)(int, int, int, int)) {
    return [=](Spelled word) {
        std::vector<int> e = exponents_in(word, letters);
        e.resize(4);
        return e[0] >= 0 && holds(e[0], e[1], e[2], e[3]);
    };
}

Definition matching(const char* expression) {
    return [pattern = std::regex(expression)](Spelled word) { return std::regex_match(word, pattern); };
}

bool is_palindrome(Spelled word) {
    return std::equal(word.begin(), word.end(), word.rbegin());
}

auto letters_in(Spelled word, char letter) {
    return std::count(word.begin(), word.end(), letter);
}

void require_language(std::initializer_list<const char*> spellings, const Definition& definition) {
    for (const char* text : spellings) {
        INFO(text);
        const SetBuilder language = read_set_builder(text);
        const std::size_t letters = language.alphabet.terminals().size();
        const std::size_t longest = letters == 1 ? 30 : letters == 2 ? 8 : letters == 3 ? 6 : 5;
        Budget budget;
        std::set<std::string> expected;
        std::set<std::string> accepted;
        for (const Word& word : all_words(language.alphabet, longest)) {
            const std::string spelled = text_of(word, language.alphabet);
            if (definition(spelled)) expected.insert(spelled);
            if (contains(language, word, budget)) accepted.insert(spelled);
        }
        std::set<std::string> listed;
        for (std::size_t length = 0; length <= longest; ++length) {
            for_each_word(language, length, budget, [&](const Word& word) {
                listed.insert(text_of(word, language.alphabet));
                return true;
            });
            if (const std::optional<Word> word = random_word(language, length, 1, budget)) {
                CHECK(expected.contains(text_of(*word, language.alphabet)));
            }
        }
        CHECK(!expected.empty());
        CHECK(accepted == expected);
        CHECK(listed == expected);
    }
}

std::string set_refusal(const char* text) {
    try {
        return std::to_string(read_set_builder(text).clauses.size()) + " clauses";
    } catch (const Refusal& refusal) {
        return std::string(refusal.reason.text) + " " + refusal.details[0] + " " + refusal.details[1];
    }
}

} // namespace

TEST_CASE("set-builder languages of blocks have the words of their definitions", "[set-builder]") {
    require_language(
        {"a^n b^n c^n, n >= 1", "L = { aⁿbⁿcⁿ : n ≥ 1 }", "$\\{a^i b^i c^i \\mid i \\geq 1\\}$",
         "a^ib^jc^k / i = j y j = k y i > 0", "a^n+1 b^{n+1} c^(1+n)", "aⁿ⁻¹bⁿ⁻¹cⁿ⁻¹ where n > 1"},
        blocks("abc", [](int i, int j, int k, int) { return i == j && j == k && i > 0; }));
    require_language({"a^i b^j c^k | i < j < k", "aⁱbʲcᵏ, k > j and not i >= j"},
                     blocks("abc", [](int i, int j, int k, int) { return i < j && j < k; }));
    require_language({"aⁱbʲcᵏdˡ | (i = 0) ∨ (j = k = l)", "{b*c*d*} ∪ {a* b^n c^n d^n}"},
                     blocks("abcd", [](int i, int j, int k, int l) { return i == 0 || (j == k && k == l); }));
    require_language(
        {"a^i b^j c^k, i = j or j = k, i, j, k >= 1"},
        blocks("abc", [](int i, int j, int k, int) { return (i == j || j == k) && i * j * k > 0; }));
    require_language({"0^n1^2n", "0^i 1^j, j = 2i, i in N", "0^n (11)^n"},
                     blocks("01", [](int i, int j, int, int) { return j == 2 * i; }));
    require_language({"a^n b^m, n != m"}, blocks("ab", [](int i, int j, int, int) { return i != j; }));
    require_language({"a^n^2", "a^n, n = k²", "a^{n*n}"}, matching("|a|a{4}|a{9}|a{16}|a{25}"));
    require_language({"a^{2^n}", "a^(2^(n-1))"}, matching("a|aa|a{4}|a{8}|a{16}"));
    require_language({"a^n!"}, matching("a|aa|a{6}|a{24}"));
    require_language({"a^(i*j), i, j >= 2", "a^n, n no es primo, n > 1"}, matching("(aa+)\\1+"));
    require_language({"a^n, n ≡ 1 (mod 3)", "a^n, n = 1 mod 3", "a^n, n mod 3 = 1", "a(a^3)*"},
                     matching("a(aaa)*"));
    require_language({"a^n b^m, n is even, m + 1 is not odd"}, matching("(aa)*b(bb)*"));
    require_language({"(a^n b)^m, n > m"}, matching("|aa+b|aaabaaab"));
    require_language({"(a^n b)^n"}, matching("|ab|aabaab"));
}

TEST_CASE("set-builder languages with word variables have the words of their definitions", "[set-builder]") {
    require_language({"w w^R, w in {a,b}*", "{ wwᴿ | w ∈ {a, b}^* }", "x y : x, y en (a+b)*, x = y⁻¹",
                      "(x y)^R x y, x in {a,b}* and y in {a,b}*"},
                     [](Spelled word) { return is_palindrome(word) && word.size() % 2 == 0; });
    require_language({"w in {a,b}* | w = w^R"}, is_palindrome);
    require_language({"ww, w in {a,b}*", "w^2, w in {a,b}*"}, matching("(.*)\\1"));
    require_language({"w^n, w in {a,b}+, n >= 2"}, matching("(.+)\\1+"));
    require_language({"(w c)^n, w in {a,b}*, #a(w) = 2, |w| = 2"}, matching("(aac)*"));
    require_language(
        {"w ∈ {a,b}* : #a(w) = 2#b(w)", "w, w in {a,b}*, |w|_a = 2|w|_b", "w in {a,b}*, 3n_b(w) = |w|"},
        [](Spelled word) { return letters_in(word, 'a') == 2 * letters_in(word, 'b'); });
    require_language({"x c y, x in {b,a}*, y in {a,b}*, #a(x) = #b(y)"}, [](Spelled word) {
        const std::size_t middle = word.find('c');
        return letters_in(word, 'c') == 1 &&
               letters_in(word.substr(0, middle), 'a') == letters_in(word.substr(middle), 'b');
    });
    require_language({"w₁ c w₂ | w₁, w₂ ∈ {a,b}*, w₁ ≠ w₂"}, matching("(?!(.*)c\\1$)[ab]*c[ab]*"));
    require_language({"{a,b}* a {a,b}^2", "x a y, x in {a,b}*, y in {a,b}^2"}, matching(".*a.."));
    require_language({"w c^|w|, w in {a,b}*", "{a,b}^n c^n"}, matching("|[ab]c|[ab]{2}cc|[ab]{3}ccc"));
}

TEST_CASE("bad set-builder text is refused with its place and cause", "[set-builder]") {
    CHECK(set_refusal("") == "set-ends-early 1 ");
    CHECK(set_refusal("a^n b^") == "set-ends-early 7 ");
    CHECK(set_refusal("aⁿbⁿ, n >= ") == "set-ends-early 12 ");
    CHECK(set_refusal("a^n, n >= >= 1") == "set-unexpected 11 >=");
    CHECK(set_refusal("a^n b^m, n > 1 m > 1") == "set-unexpected 16 m");
    CHECK(set_refusal("(ab^n") == "set-unclosed 1 (");
    CHECK(set_refusal("w w^R") == "set-undeclared-word 3 w");
    CHECK(set_refusal("w, w in Σ*") == "set-expected-alphabet 9 Σ");
    CHECK(set_refusal("a^n, m >= 1") == "set-unused 6 m");
    CHECK(set_refusal("a^n, n != 2k") == "set-unused 12 k");
    CHECK(set_refusal("a^w, w in {a}*") == "set-word-as-number 3 w");
    CHECK(set_refusal("w in {a,b}*, #c(w) = 1") == "set-not-a-letter 15 c");
    CHECK(set_refusal("(a^n b^n)*") == "set-repeats-a-choice 10 *");
    CHECK(set_refusal("a^n, n") == "set-not-a-condition 6 n");
    CHECK(set_refusal("a^n, n and n > 1") == "set-joins-numbers 8 and");
}

TEST_CASE("a set-builder text cut or spliced anywhere is read or refused", "[set-builder]") {
    const std::string text =
        "L = {(a^2n w)^{m+1} w^R c^|w| | w in {a,b}+, n, m >= 1 or not #a(w) = 1 (mod 2)}";
    int read = 0;
    for (std::size_t from = 0; from < text.size(); ++from) {
        for (const std::size_t cut : {1, 2, 5, 100}) {
            try {
                Budget budget(100'000);
                const SetBuilder language = read_set_builder(std::string(text).erase(from, cut));
                for_each_word(language, 4, budget, [&](const Word& word) {
                    CHECK(contains(language, word, budget));
                    return true;
                });
                ++read;
            } catch (const Refusal& refusal) {
                CHECK((refusal.kind == Refusal::Kind::limit || refusal.details.size() == 2));
            }
        }
    }
    CHECK(read > 10);
}

TEST_CASE("membership that the word does not bound is refused, not guessed", "[set-builder]") {
    const SetBuilder language = read_set_builder("a^(i-j), i > j");
    Budget budget;
    CHECK(contains(language, word_of("aa", language.alphabet), budget));
    CHECK_THROWS_WITH(contains(language, {}, budget), "set-undecided");
}

TEST_CASE("a word can be typed with powers of the constant", "[set-builder]") {
    const auto spelled = [](const char* text) {
        Vocabulary alphabet;
        Budget budget;
        return text_of(read_word_with_powers(text, 2, {20, "word-too-long"_code}, alphabet, budget),
                       alphabet);
    };
    CHECK(spelled("a^n b^n+1 (ab)²") == "aabbbabab");
    CHECK(spelled("0^21^m") == "0011");
    CHECK(spelled("λ").empty());
    CHECK_THROWS_WITH(spelled("a^n b^m"), "set-not-one-word");
    CHECK_THROWS_WITH(spelled("a*"), "set-not-one-word");
    CHECK_THROWS_WITH(spelled("((a^9)^9)^9"), "word-too-long");
}
