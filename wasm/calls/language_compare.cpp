// Comparing two languages, each a grammar, a regular operand or a set in set-builder form.
#include <array>

#include "automata/finite/regular_grammar.hpp"
#include "calls/language.hpp"
#include "json/grammar_json.hpp"
#include "json/regular_json.hpp"
#include "json/set_builder_json.hpp"
#include "language/compare/compare.hpp"

namespace derivo {
namespace {

/// A regular operand is read with the terminals of `other` in mind.
Comparand comparand_from(const Field& field, const Vocabulary& other) {
    if (field["setBuilder"].present()) return set_builder_from(field["setBuilder"]);
    if (is_regex_or_automaton(field)) return automata::grammar_of(regular_from(field, other));
    return context_free_grammar_from(field);
}

Vocabulary terminals_in(const Field& field) {
    const bool is_grammar = field["rules"].present();
    return is_grammar ? automata::joint_alphabet(grammar_from(field).vocabulary()) : Vocabulary{};
}

const char* proof_name(Proof proof) {
    constexpr std::array names{"finite",   "same-grammar",    "automaton",
                               "envelope", "simple-grammars", "induction"};
    return names.at(static_cast<std::size_t>(proof));
}

Json letters_json(const Word& word, const Letters& letters) {
    Json names = Json::array();
    for (const Terminal letter : word) names.push_back(letters[letter.index]);
    return names;
}

/// A tree is given in the caller's own grammar, and so only for a side that was given as one.
Json finding_json(const Finding& finding, const Comparand* owner, const Letters& letters,
                  const Budget& budget) {
    Json json{{"checkedUpTo", finding.checked_up_to}, {"trees", Json::array()}};
    if (finding.proof) json["proof"] = proof_name(*finding.proof);
    if (!finding.word) return json;
    json["word"] = letters_json(*finding.word, letters);
    json["shortest"] = finding.shortest;
    if (const auto* grammar = std::get_if<ContextFreeGrammar>(owner)) {
        Word own;
        for (const Terminal letter : *finding.word)
            own.push_back(grammar->vocabulary().find(letters[letter.index])->terminal());
        json["trees"] = witness_trees_json(*grammar, own, 1, budget);
    }
    return json;
}

} // namespace

Json compare_call(const Field& request, Budget& budget) {
    const Field options = request["options"];
    const auto question =
        options["question"].option<Question>({{"equal", Question::equal},
                                              {"subset", Question::first_within_second},
                                              {"superset", Question::second_within_first},
                                              {"disjoint", Question::disjoint},
                                              {"universal", Question::second_within_first}});
    const bool universal = options["question"].present() && options["question"].string() == "universal";
    const Field a = request["a"];
    const Field b = request["b"];
    const Comparand first = comparand_from(a, terminals_in(b));
    const Comparand second =
        universal ? every_word_over(letters_of(first)) : comparand_from(b, terminals_in(a));
    const Comparison found = compare(first, second, {question, search_depth_from(options)}, budget);

    const bool of_equality = question == Question::equal;
    const char* settled =
        found.holds == true ? (of_equality ? "equal" : "yes") : (of_equality ? "different" : "no");
    Json result{{"verdict", found.holds ? settled : "unknown"},
                {"checkedUpTo", found.checked_up_to},
                {"randomWords", found.random_words},
                {"alphabet", found.letters}};
    if (found.witness) result["witness"] = letters_json(*found.witness, found.letters);
    if (found.proof) result["proof"] = proof_name(*found.proof);

    const Comparand* owner_a = a["rules"].present() ? &first : nullptr;
    const Comparand* owner_b = !universal && b["rules"].present() ? &second : nullptr;
    if (found.only_first) result["onlyA"] = finding_json(*found.only_first, owner_a, found.letters, budget);
    if (found.only_second) result["onlyB"] = finding_json(*found.only_second, owner_b, found.letters, budget);
    if (found.shared) result["shared"] = finding_json(*found.shared, owner_a, found.letters, budget);
    return result;
}

} // namespace derivo
