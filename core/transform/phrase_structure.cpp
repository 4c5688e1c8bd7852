#include "transform/phrase_structure.hpp"

#include <algorithm>

#include "analysis/context.hpp"
#include "transform/builder.hpp"

namespace derivo {
namespace {

/// Some rule has an empty right side, other than S → λ with the start S on no right side.
bool has_erasing_rule(const Grammar& grammar) {
    const std::vector<Rule>& rules = grammar.rules();
    const Symbol start = grammar.start();
    const bool start_returns = std::any_of(rules.begin(), rules.end(), [&](const Rule& rule) {
        return std::count(rule.right.begin(), rule.right.end(), start) > 0;
    });
    return std::any_of(rules.begin(), rules.end(), [&](const Rule& rule) {
        return rule.right.empty() && (start_returns || rule.left != Form{start});
    });
}

class PhraseRewriter {
public:
    explicit PhraseRewriter(const Grammar& grammar)
        : vocabulary_(grammar.vocabulary()), erases_(has_erasing_rule(grammar)) {}

    /// Only a variable can be rewritten, so the terminals of the offending left sides get stand-ins.
    std::vector<Rule> with_stand_ins(std::vector<Rule> rules) {
        boost::unordered_flat_map<Symbol, Symbol> stand_ins;
        RuleReplacement step{"stand-ins-added"_code};
        std::vector<Rule> returns;
        for (const Rule& rule : rules) {
            if (rewritten_variable(rule)) continue;
            for (const Symbol symbol : rule.left) {
                if (symbol.is_variable() || stand_ins.contains(symbol)) continue;
                returns.push_back({{vocabulary_.add_variable(names_.next(vocabulary_))}, {symbol}});
                stand_ins.emplace(symbol, returns.back().left[0]);
                step.symbols.push_back(symbol);
            }
        }
        for (Rule& rule : rules) {
            const Rule before = rule;
            for (Form* side : {&rule.left, &rule.right}) {
                for (Symbol& symbol : *side) {
                    if (stand_ins.contains(symbol)) symbol = stand_ins.at(symbol);
                }
            }
            if (rule == before) continue;
            step.removed.push_back(before);
            step.added.push_back(rule);
        }
        step.added.insert(step.added.end(), returns.begin(), returns.end());
        rules.insert(rules.end(), returns.begin(), returns.end());
        if (!returns.empty()) steps_.push_back(std::move(step));
        return rules;
    }

    /// Marks each symbol of the left side in turn with a variable of its own, then writes the right side.
    const std::vector<Rule>& chain_for(const Rule& rule) {
        RuleReplacement& step = steps_.emplace_back();
        step.code = erases_ ? "rule-chained-guarded"_code : "rule-chained"_code;
        step.removed = {rule};
        form_ = rule.left;
        const std::size_t last = form_.size() - 1;
        for (std::size_t i = 0; i <= last; ++i) rewrite(i, {new_marker()});
        if (erases_) {
            unmark_from_right(rule.right);
            return step.added;
        }
        const auto written = [&](std::size_t count) {
            return rule.right.begin() + static_cast<std::ptrdiff_t>(std::min(count, rule.right.size()));
        };
        for (std::size_t i = 0; i <= last; ++i) {
            rewrite(std::min(i, rule.right.size()),
                    Form(written(i), i == last ? rule.right.end() : written(i + 1)));
        }
        return step.added;
    }

    PhraseStructure finish(Variable start, std::vector<Rule> rules) && {
        std::uint64_t size = 0;
        for (const Rule& rule : rules) size += rule.left.size() + rule.right.size();
        require_result_within_limits(rules.size(), size);
        if (steps_.empty()) steps_.push_back({"already-phrase-structure"_code});
        return {Grammar(std::move(vocabulary_), start, std::move(rules)), std::move(steps_)};
    }

private:
    /// Unmarking from the left leaves the later markers behind, and if what is written before them could be
    /// erased, a first marker from elsewhere might take them for its own. Here the first marker goes last.
    void unmark_from_right(const Form& right) {
        const std::size_t last = form_.size() - 1;
        rewrite(0, {new_marker()});
        rewrite(last, right.empty() ? Form{new_marker()} : right);
        for (std::size_t i = last; i-- > 0;) rewrite(i, {});
        if (right.empty()) rewrite(0, {});
    }

    Symbol new_marker() {
        const char letter = vocabulary_.find("X") && !vocabulary_.find("Y") ? 'Y' : 'X';
        return steps_.back().symbols.emplace_back(
            vocabulary_.add_variable(names_.numbered(letter, vocabulary_)));
    }

    /// Adds the rule that changes one symbol of the form in hand.
    void rewrite(std::size_t position, const Form& replacement) {
        const Form before = form_;
        form_.insert(form_.erase(form_.begin() + static_cast<std::ptrdiff_t>(position)), replacement.begin(),
                     replacement.end());
        size_ += before.size() + form_.size();
        require_result_within_limits(++rules_, size_);
        steps_.back().added.push_back({before, form_});
    }

    Vocabulary vocabulary_;
    bool erases_;
    FreshNames names_;
    std::vector<RuleReplacement> steps_;
    Form form_;
    std::uint64_t rules_ = 0;
    std::uint64_t size_ = 0;
};

} // namespace

PhraseStructure phrase_structure(const Grammar& grammar) {
    PhraseRewriter rewriter(grammar);
    std::vector<Rule> rules;
    for (const Rule& rule : rewriter.with_stand_ins(grammar.rules())) {
        if (rewritten_variable(rule)) {
            rules.push_back(rule);
            continue;
        }
        const std::vector<Rule>& chain = rewriter.chain_for(rule);
        rules.insert(rules.end(), chain.begin(), chain.end());
    }
    return std::move(rewriter).finish(grammar.start(), std::move(rules));
}

} // namespace derivo
