// The derivation trees of a word in any context-free grammar: how many, and any one of them by number.
// Finitely many are ordered by the root's rule, first rule first. Infinitely many come smallest first.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "parse/forest/tree_count.hpp"
#include "parse/parse_tree.hpp"

namespace derivo {

class Ranking;

class ParseTrees {
public:
    /// Parses the word, and counts later if asked. The budget must outlive the object.
    /// After a refusal from any member, the object must not be used again.
    ParseTrees(const ContextFreeGrammar& grammar, const Word& word, Budget& budget);
    ~ParseTrees();

    /// Absent if there are infinitely many.
    [[nodiscard]] std::optional<TreeCount> count();
    /// With infinitely many: the rules, in order, by which some A ⇒⁺ A within a tree. Otherwise empty.
    [[nodiscard]] std::vector<RuleIndex> cycle() const;
    /// Counting from 0, without listing the trees before it. Absent past the last.
    [[nodiscard]] std::optional<ParseTree> tree(const TreeCount& number);

private:
    Budget& budget_;
    /// Null for a rejected word.
    std::unique_ptr<Ranking> ranking_;
};

} // namespace derivo
