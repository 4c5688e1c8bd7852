#include "parse/parse_trees.hpp"

#include "parse/forest/ranking.hpp"

namespace derivo {

ParseTrees::ParseTrees(const ContextFreeGrammar& grammar, const Word& word, Budget& budget)
    : budget_(budget) {
    DottedGrammar dotted(grammar);
    Chart chart = earley_chart(dotted, word, Keep::completions, budget);
    if (chart.rejection) return;
    ranking_ = std::make_unique<Ranking>(Forest(std::move(dotted), word, std::move(chart)), budget);
}

ParseTrees::~ParseTrees() = default;

std::optional<TreeCount> ParseTrees::count() {
    if (!ranking_) return TreeCount(0);
    if (!ranking_->cycle().empty()) return std::nullopt;
    return ranking_->count(budget_);
}

std::vector<RuleIndex> ParseTrees::cycle() const {
    return ranking_ ? ranking_->cycle() : std::vector<RuleIndex>();
}

std::optional<ParseTree> ParseTrees::tree(const TreeCount& number) {
    return ranking_ ? ranking_->tree(number, budget_) : std::nullopt;
}

} // namespace derivo
