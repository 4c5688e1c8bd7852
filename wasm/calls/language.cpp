// Listing words and looking for ambiguity, and the list of all the calls about a language.
#include "calls/language.hpp"

#include <algorithm>

#include "json/grammar_json.hpp"
#include "json/tree_json.hpp"
#include "language/ambiguity/ambiguity.hpp"
#include "language/words/alphabet.hpp"
#include "language/words/listing.hpp"
#include "language/words/random_words.hpp"

namespace derivo {
namespace {

ContextFreeGrammar alphabetised_from(const Field& request) {
    return alphabetised(context_free_grammar_from(request["grammar"]));
}

/// Anything larger than this is past every limit, even where size_t has 32 bits.
std::size_t size_or(const Field& field, std::size_t usual) {
    return static_cast<std::size_t>(std::min<std::uint64_t>(field.natural_or(usual), 1 << 30));
}

Json word_list_json(const std::vector<Word>& words, const Vocabulary& vocabulary) {
    NameWriter name(vocabulary);
    Json list = Json::array();
    for (const Word& word : words) {
        Json& symbols = list.emplace_back(Json::array());
        for (const Terminal letter : word) symbols.push_back(name(letter));
    }
    return list;
}

Json words_call(const Field& request, Budget& budget) {
    const Field options = request["options"];
    WordRange range;
    if (options["maxLength"].present()) range.max_length = options["maxLength"].natural();
    range.offset = options["offset"].natural_or(0);
    range.limit = options["limit"].natural_or(range.max_length ? 10'000 : 100);
    const ContextFreeGrammar grammar = alphabetised_from(request);
    Budget allowed = budget.portion(1'000'000'000);
    const WordPage page = list_words(grammar, range, allowed);
    return {{"words", word_list_json(page.words, grammar.vocabulary())}, {"complete", page.complete}};
}

Json word_counts_call(const Field& request, Budget& budget) {
    const std::size_t max_length = size_or(request["options"]["maxLength"], 20);
    Budget allowed = budget.portion(40'000'000);
    const WordCounts found = count_words(context_free_grammar_from(request["grammar"]), max_length, allowed);
    Json counts = Json::array();
    std::uint64_t total = 0;
    for (const std::uint64_t count : found.by_length) {
        counts.push_back(count);
        total += count;
    }
    return {{"counts", std::move(counts)}, {"total", found.whole ? Json(total) : Json()}};
}

Json random_words_call(const Field& request, Budget& budget) {
    const Field options = request["options"];
    const std::size_t length = size_or(options["length"], 10);
    const std::size_t count = size_or(options["count"], 1);
    const auto seed = static_cast<std::uint32_t>(options["seed"].natural_or(0));
    const ContextFreeGrammar grammar = alphabetised_from(request);
    Budget allowed = budget.portion(1'000'000'000);
    return {
        {"words", word_list_json(random_words(grammar, length, count, seed, allowed), grammar.vocabulary())}};
}

Json ambiguity_call(const Field& request, Budget& budget) {
    const ContextFreeGrammar grammar = alphabetised_from(request);
    const Ambiguity found = ambiguity(grammar, search_depth_from(request["options"]), budget);
    Json result{{"verdict", found.witness ? "ambiguous"
                            : found.proof ? "unambiguous"
                                          : "unknown"},
                {"checkedUpTo", found.checked_up_to}};
    if (found.witness) {
        result["witness"] = names_json(*found.witness, grammar.vocabulary());
        result["trees"] = witness_trees_json(grammar, *found.witness, 2, budget);
    }
    if (found.proof == UnambiguityProof::finite) result["proof"] = "finite";
    if (found.proof == UnambiguityProof::ll1) result["proof"] = "ll1";
    if (found.proof == UnambiguityProof::lr1) result["proof"] = "lr1";
    return result;
}

} // namespace

SearchDepth search_depth_from(const Field& options) {
    SearchDepth depth{std::max<std::uint64_t>(1, options["effort"].natural_or(1))};
    if (options["maxLength"].present()) depth.max_length = options["maxLength"].natural();
    return depth;
}

Json witness_trees_json(const ContextFreeGrammar& grammar, const Word& word, std::size_t most,
                        const Budget& budget) {
    Budget allowed = budget.portion(50'000'000);
    NameWriter name(grammar.vocabulary());
    Json trees = Json::array();
    for (const ParseTree& tree : first_trees(grammar, word, most, allowed))
        trees.push_back(tree_json(tree, grammar, name));
    return trees;
}

Calls language_calls() {
    return {
        {"analyse", analyse_call},        {"emptiness", emptiness_call},      {"words", words_call},
        {"wordCounts", word_counts_call}, {"randomWords", random_words_call}, {"ambiguity", ambiguity_call},
        {"compare", compare_call}};
}

} // namespace derivo
