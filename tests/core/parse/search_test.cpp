#include "parse/search/search.hpp"

#include <algorithm>

#include "parse/ghr/ghr_matrix.hpp"
#include "parse/search/membership.hpp"
#include "parse/search/sentential.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_parsing.hpp"
#include "support/naive_rewriting.hpp"

namespace derivo::testing {
namespace {

/// The form that the steps lead to from the start, each checked to be a step in that order.
Form form_after(const Grammar& grammar, const std::vector<Rewrite>& steps, DerivationOrder order) {
    Budget budget;
    const Rewrites rewrites(grammar);
    Form form{grammar.start()};
    for (const Rewrite step : steps) {
        const std::vector<Rewrite> moves = rewrites.from(form, order, budget);
        REQUIRE(std::count(moves.begin(), moves.end(), step) == 1);
        Form next = rewritten(form, grammar.rules()[step.rule], step.position);
        REQUIRE(rewrites.between(form, next, order, budget));
        form = std::move(next);
    }
    return form;
}

std::vector<Form> all_short_forms(const Vocabulary& vocabulary) {
    Form symbols(vocabulary.variables().begin(), vocabulary.variables().end());
    symbols.insert(symbols.end(), vocabulary.terminals().begin(), vocabulary.terminals().end());
    std::vector<Form> forms{{}};
    for (std::size_t i = 0; forms[i].size() < 3; ++i) {
        for (const Symbol symbol : symbols) {
            Form longer = forms[i];
            longer.push_back(symbol);
            forms.push_back(std::move(longer));
        }
    }
    return forms;
}

} // namespace

TEST_CASE("ghr: the matrix holds exactly Earley's items", "[search]") {
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        for (const Word& word : all_words(grammar.vocabulary(), 3)) {
            INFO(text_of(grammar) << " on " << text_of(word, grammar.vocabulary()));
            Budget budget;
            const GhrMatrix matrix = ghr_matrix(grammar, word, budget);
            std::set<std::array<std::size_t, 4>> items;
            for (std::size_t j = 0; j < matrix.columns.size(); ++j) {
                for (const GhrItem& item : matrix.columns[j])
                    items.insert({j, item.rule, item.dot, item.origin});
            }
            const NaiveParts naive(grammar, word);
            REQUIRE(items == naive.earley_items());
            REQUIRE(matrix.accepted == naive.accepted());
        }
    }
}

TEST_CASE("search: it decides every context-free grammar", "[search]") {
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        const Membership membership(as_grammar(grammar));
        for (const Word& word : all_words(grammar.vocabulary(), 3)) {
            INFO(text_of(grammar) << " on " << text_of(word, grammar.vocabulary()));
            Budget budget;
            REQUIRE(membership.by_search(word, budget, {.prune = seed % 2 == 0}) ==
                    NaiveParts(grammar, word).accepted());
        }
    }
}

TEST_CASE("search: sentential forms of any type", "[search]") {
    for (std::uint32_t seed = 0; seed < 48; ++seed) {
        const bool may_shrink = seed % 4 == 0;
        const Grammar grammar =
            seed % 4 == 1 ? as_grammar(random_grammar(seed)) : random_general_grammar(seed, may_shrink);
        const std::set<Form> derivable = naive_forms(grammar, 4);
        for (const Form& form : all_short_forms(grammar.vocabulary())) {
            INFO(text_of(grammar) << " on " << text_of(form, grammar.vocabulary()));
            Budget budget;
            const Search done = find_derivation(grammar, {grammar.start()}, form,
                                                {.most_forms = may_shrink ? 60U : 1000U}, budget);
            REQUIRE((may_shrink || done.found.has_value()));
            if (done.found == true) REQUIRE(form_after(grammar, done.steps, DerivationOrder::any) == form);
            if (done.found == false) REQUIRE_FALSE(derivable.contains(form));
        }
    }
}

TEST_CASE("search: it gives up rather than guess", "[search]") {
    const Grammar grammar = general("S>AS|a; AA>A; Ab>b; B>b");
    Budget budget;
    const Search done = search(grammar, {grammar.start()}, as_form(word_of("b", grammar.vocabulary())),
                               {.most_forms = 50}, budget);
    CHECK_FALSE(done.found.has_value());
    CHECK_FALSE(done.bounded);
    CHECK(done.forms == 50);
}

TEST_CASE("derivation: an order decides which variable is rewritten", "[search]") {
    const Grammar grammar = general("S>AB; A>a; B>b");
    const Form both = grammar.rules()[0].right;
    const Form left_done = rewritten(both, grammar.rules()[1], 0);
    const Rewrites rewrites(grammar);
    Budget budget;
    CHECK(rewrites.between(both, left_done, DerivationOrder::leftmost, budget) == Rewrite{1, 0});
    CHECK_FALSE(rewrites.between(both, left_done, DerivationOrder::rightmost, budget));
    CHECK(rewrites.from(both, DerivationOrder::any, budget).size() == 2);
}

} // namespace derivo::testing
