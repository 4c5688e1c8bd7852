// Grammars as students write them, model-written. Those of one family have the same language.
#pragma once

#include <string_view>
#include <vector>

namespace derivo::testing {

inline std::vector<std::vector<std::string_view>> equal_families() {
    return {
        // aⁿbⁿ
        {"S>aSb|", "S>aA|; A>Sb", "S>A|; A>aAb|ab", "S>aB|; B>aBb|b", "S>Bb|; B>aBb|a", "S>aaSbb|ab|",
         "S>AX|AB|; X>TB; T>AX|AB; A>a; B>b"},
        // Dyck words
        {"S>aSbS|", "S>aB|; B>bS|aBbS", "S>SS|aSb|", "S>SaSb|", "S>SaSbS|", "S>AS|; A>aSb",
         "S>T|; T>TT|aTb|ab", "S>aBS|; B>b|aBB"},
        // Palindromes
        {"S>aSa|bSb|a|b|", "S>E|O; E>aEa|bEb|; O>aOa|bOb|a|b", "S>aA|bB|; A>Sa|; B>Sb|",
         "S>T|; T>aTa|bTb|aa|bb|a|b"},
        // aⁱbʲ with i ≤ j
        {"S>aSb|Sb|", "S>AB; A>aAb|; B>bB|", "S>aSb|B; B>bB|", "S>Sb|A; A>aAb|", "S>aSB|C; B>bB|b; C>Cb|"},
        // aⁱbʲ with i ≠ j
        {"S>aSb|A|B; A>aA|a; B>bB|b", "S>AE|EB; E>aEb|; A>aA|a; B>bB|b", "S>X|Y; X>aX|aXb|a; Y>Yb|aYb|b"},
        // aⁱbʲ with i ≤ j ≤ 2i
        {"S>aSb|aSbb|", "S>aSB|; B>b|bb", "S>aSb|T; T>aTbb|", "S>aSbb|T; T>aTb|"},
        // As many a's as b's
        {"S>aSb|bSa|SS|", "S>aSbS|bSaS|", "S>aB|bA|; A>aS|bAA; B>bS|aBB", "S>SaSbS|SbSaS|",
         "S>aBS|bAS|; A>a|bAA; B>b|aBB"},
        // aⁱbʲcⁱ⁺ʲ
        {"S>aSc|B; B>bBc|", "S>aSc|bBc|; B>bBc|", "S>aX|bY|; X>Sc; Y>bYc|c"},
        // aⁱbⁱ⁺ʲcʲ
        {"S>AB; A>aAb|; B>bBc|", "S>A|B|AB|; A>aAb|ab; B>bBc|bc", "S>aXB|B; X>aXb|b; B>bBc|"},
        // Expressions
        {"S>S+S|S*S|(S)|a", "S>S+T|T; T>T*F|F; F>(S)|a", "S>TX; X>+TX|; T>FY; Y>*FY|; F>(S)|a",
         "S>F|FOS; O>+|*; F>(S)|a"},
        // Prefixes of Dyck words
        {"S>aS|aSbS|", "S>aS|SS|aSb|", "S>D|DaS; D>aDbD|"},
        // Prefix notation
        {"S>aSS|b", "S>aT|b; T>aTS|bS", "S>Ab; A>aAbA|"},
        // Every word with ab in it
        {"S>XabX; X>aX|bX|", "S>bS|aA; A>aA|bB; B>aB|bB|", "S>aS|bS|Sa|Sb|ab"},
    };
}

} // namespace derivo::testing
