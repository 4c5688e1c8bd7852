#include "exercise/mark/derivation.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "exercise/exercise.hpp"
#include "parse/parse_trees.hpp"
#include "parse/search/sentential.hpp"

namespace derivo::exercise {
namespace {

struct DerivationMarker {
    const Grammar& grammar;
    const Word& word;
    DerivationOrder order;
    const std::vector<Rewrite>& steps;
    Budget& budget;
    Rewrites rewrites{grammar};

    [[nodiscard]] Form after(const Form& form, Rewrite step) const {
        return rewritten(form, grammar.rules()[step.rule], step.position);
    }

    [[nodiscard]] bool allows(const Form& form, Rewrite step, DerivationOrder in_order) const {
        const std::vector<Rewrite> moves = rewrites.from(form, in_order, budget);
        return std::find(moves.begin(), moves.end(), step) != moves.end();
    }

    [[nodiscard]] bool leads_to_word(const Form& form) const {
        return find_derivation(grammar, form, as_form(word), {}, budget).found != false;
    }

    /// What to do after so many good steps: the solution's next step if they are its own, since that cannot
    /// go round a cycle; otherwise any that keeps the word in reach.
    [[nodiscard]] std::vector<Remark> hints(const Form& form, std::size_t taken) const {
        std::vector<Rewrite> moves = rewrites.from(form, order, budget);
        const auto solution = solve_derivation(grammar, word, order, budget);
        if (solution && solution->size() > taken &&
            std::equal(steps.data(), steps.data() + taken, solution->data()))
            moves = {(*solution)[taken]};
        for (const Rewrite move : moves) {
            if (!leads_to_word(after(form, move))) continue;
            const NamedRule rule = named_rule(grammar.rules()[move.rule], grammar.vocabulary());
            const Names symbols = names_of(form, grammar.vocabulary());
            return {{"step-where"_code, {taken}, rule.left, symbols, {}, {move.position + 1}},
                    {"step-rule"_code, {taken}, {}, {}, rule}};
        }
        return {};
    }

    [[nodiscard]] Mark mark() const {
        Form form{grammar.start()};
        for (std::size_t taken = 0; taken < steps.size(); ++taken) {
            const Rewrite step = steps[taken];
            if (!allows(form, step, DerivationOrder::any))
                return failed({"step-impossible"_code, {taken}}, hints(form, taken));
            Form next = after(form, step);
            if (!allows(form, step, order)) {
                const bool leftmost = order == DerivationOrder::leftmost;
                return failed({leftmost ? "step-not-leftmost"_code : "step-not-rightmost"_code, {taken}},
                              hints(form, taken));
            }
            if (!leads_to_word(next)) {
                return failed({"step-dead-end"_code, {taken}, {}, names_of(next, grammar.vocabulary())},
                              hints(form, taken));
            }
            form = std::move(next);
        }
        if (is_word(form)) return mark_of({});
        return failed({"steps-unfinished"_code, {steps.size()}}, hints(form, steps.size()));
    }
};

} // namespace

Mark mark_derivation(const Grammar& grammar, const Word& word, DerivationOrder order,
                     const std::vector<Rewrite>& steps, Budget& budget) {
    return DerivationMarker{grammar, word, order, steps, budget}.mark();
}

std::optional<std::vector<Rewrite>> solve_derivation(const Grammar& grammar, const Word& word,
                                                     DerivationOrder order, Budget& budget) {
    const ContextFreeGrammar context_free = as_context_free(grammar);
    const std::optional<ParseTree> tree = ParseTrees(context_free, word, budget).tree(0);
    if (!tree) return std::nullopt;
    limits::answer_entries.check(tree->rules.size());
    const std::vector<TreeNode> nodes = nodes_of(*tree, context_free);

    // The form, as nodes of the tree. Each step replaces its first or last variable by that node's children.
    std::vector<std::uint32_t> form{0};
    std::vector<Rewrite> steps;
    while (steps.size() < tree->rules.size()) {
        const auto is_variable = [&](std::uint32_t node) { return nodes[node].rule.has_value(); };
        auto place = order == DerivationOrder::rightmost
                         ? std::find_if(form.rbegin(), form.rend(), is_variable).base() - 1
                         : std::find_if(form.begin(), form.end(), is_variable);
        const std::uint32_t parent = *place;
        steps.push_back({nodes[parent].rule.value_or(0), static_cast<std::uint32_t>(place - form.begin())});
        place = form.erase(place);
        for (std::uint32_t node = parent + 1; node < nodes.size(); ++node) {
            if (nodes[node].parent == parent) place = form.insert(place, node) + 1;
        }
    }
    return steps;
}

} // namespace derivo::exercise
