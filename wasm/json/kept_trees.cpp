#include "json/kept_trees.hpp"

namespace derivo {
namespace {

/// Trees keep spending from the budget that they were made with, so each call lends them its own.
struct KeptTrees {
    KeptTrees(const Subject& subject, Budget lent)
        : budget(std::move(lent)), trees(subject.grammar(), subject.word, budget) {}

    Budget budget;
    ParseTrees trees;
};

} // namespace

void with_trees_of(const Subject& subject, Budget& budget, const std::function<void(ParseTrees&)>& use) {
    static Latest<Subject, KeptTrees> latest;
    KeptTrees& kept = latest.of(subject, [&] {
        auto made = std::make_unique<KeptTrees>(subject, budget);
        budget = made->budget;
        return made;
    });
    kept.budget = budget;
    try {
        use(kept.trees);
    } catch (...) {
        latest.forget(); // A refusal may leave the counts half made.
        throw;
    }
    budget = kept.budget;
}

} // namespace derivo
