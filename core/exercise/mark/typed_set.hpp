// Sets as students type them: "A, B", "AB", "{A,B}", "∅" or nothing. If a comma or a brace is itself a
// possible member, it is one wherever it does not punctuate: "a, ,, b" and "a , b" have three members.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"
#include "parse/split.hpp"

namespace derivo::exercise {

/// For each possible member, whether it is in the set.
using Members = std::vector<bool>;

struct TypedSet {
    Members members;
    /// The first stretch that names no possible member, if any.
    std::string unknown;
    bool blank = false;
};

class SetReader {
public:
    /// `last_spellings`, if any, are the ways to write one more member, such as λ.
    explicit SetReader(Names names, const Names& last_spellings = {});

    /// Text that fails as it stands gets a second reading, with a for A, and A₁ or A_1 for A1.
    [[nodiscard]] TypedSet read(std::string_view text, Budget& budget) const;
    /// Text that reads back as the same set.
    [[nodiscard]] std::string write(const Members& members) const;
    /// The extra member's name is empty.
    [[nodiscard]] Names names_in(const Members& members) const;

private:
    [[nodiscard]] Vocabulary spell(const Names& last_spellings);
    [[nodiscard]] TypedSet read_exactly(std::string_view text, Budget& budget) const;

    Names names_;
    std::string last_spelling_;
    /// The member that each spelling stands for. Punctuation comes after these.
    std::vector<std::size_t> meanings_;
    WordSplitter splitter_;
};

/// A stretch of an entry is no symbol that could be there.
[[nodiscard]] Feedback unknown_member(const TypedSet& set, std::vector<std::size_t> at);

} // namespace derivo::exercise
