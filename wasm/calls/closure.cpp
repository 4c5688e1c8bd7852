#include "calls/closure.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "automata/finite/regular_grammar.hpp"
#include "json/automaton_json.hpp"
#include "json/grammar_json.hpp"
#include "json/regular_json.hpp"
#include "json/transform_json.hpp"
#include "language/closure/new_start.hpp"
#include "language/closure/not_closed.hpp"
#include "language/closure/with_automaton.hpp"
#include "language/words/alphabet.hpp"

namespace derivo {
namespace {

constexpr std::size_t most_operands = 64;

/// The operands of a request. Any but the first may be a regular expression or an automaton.
class ClosureOperands {
public:
    ClosureOperands(const Field& request, std::size_t fewest, std::size_t most)
        : fields_(request["operands"].elements()) {
        if (fields_.size() < fewest || fields_.size() > most) {
            const std::string range =
                std::to_string(fewest) + (most > fewest ? "–" + std::to_string(most) : "");
            throw Refusal::invalid("operand-count"_code, {request["name"].string(), range});
        }
        grammars_.push_back(context_free_grammar_from(fields_[0]));
    }

    [[nodiscard]] const ContextFreeGrammar& first() const { return grammars_[0]; }
    [[nodiscard]] automata::Nfa regular(std::size_t i) const {
        return regular_from(fields_[i], first().vocabulary());
    }

    [[nodiscard]] std::vector<ContextFreeGrammar> all() && {
        for (std::size_t i = 1; i < fields_.size(); ++i) {
            grammars_.push_back(is_regex_or_automaton(fields_[i]) ? grammar_of(regular(i))
                                                                  : context_free_grammar_from(fields_[i]));
        }
        return std::move(grammars_);
    }

private:
    std::vector<Field> fields_;
    std::vector<ContextFreeGrammar> grammars_;
};

Morphism morphism_from(const Field& map) {
    Morphism morphism;
    for (const auto& [symbol, word] : map.members()) {
        morphism.push_back({symbol, {}});
        for (const Field& name : word.elements()) morphism.back().word.push_back(name.string());
        for (const std::string& name : morphism.back().word) {
            if (name.empty()) throw Refusal::invalid("empty-name"_code);
        }
        if (symbol.empty()) throw Refusal::invalid("empty-name"_code);
    }
    return morphism;
}

Json construction_json(const Construction& construction) {
    Json json = transformed_json(construction.result);
    json["given"] = grammar_json(as_grammar(construction.given));
    return json;
}

Json construction_json(const ConstructionWithAutomaton& made) {
    Json json = construction_json(made.construction);
    json["automaton"] = automaton_json(notation::draft_of(made.automaton));
    return json;
}

template <auto Operation>
Json combine_one(const Field& request, Budget& budget) {
    return construction_json(Operation(ClosureOperands(request, 1, 1).first(), budget));
}

template <auto Operation>
Json combine_several(const Field& request, Budget& budget) {
    return construction_json(Operation(ClosureOperands(request, 2, most_operands).all(), budget));
}

template <auto Operation>
Json combine_with_regular(const Field& request, Budget& budget) {
    const ClosureOperands operands(request, 2, 2);
    return construction_json(Operation(operands.first(), operands.regular(1), budget));
}

Json combine_power(const Field& request, Budget& budget) {
    const ClosureOperands operands(request, 1, 1);
    return construction_json(power_of(operands.first(), request["options"]["exponent"].natural(), budget));
}

Json combine_morphism(const Field& request, Budget& budget) {
    const ClosureOperands operands(request, 1, 1);
    return construction_json(
        substitution_in(operands.first(), morphism_from(request["options"]["map"]), {}, budget));
}

Json combine_inverse_morphism(const Field& request, Budget& budget) {
    const ClosureOperands operands(request, 1, 1);
    return construction_json(
        inverse_morphism_of(operands.first(), morphism_from(request["options"]["map"]), budget));
}

Json combine_substitution(const Field& request, Budget& budget) {
    const Field options = request["options"];
    std::vector<ContextFreeGrammar> operands = ClosureOperands(request, 1, most_operands).all();
    const Vocabulary& vocabulary = operands[0].vocabulary();
    std::vector<std::string> symbols = terminal_names(vocabulary);
    if (options["symbols"].present()) {
        symbols.clear();
        for (const Field& name : options["symbols"].elements()) symbols.push_back(name.string());
    }
    const std::size_t count = operands.size() - 1;
    if (symbols.size() < count || (options["symbols"].present() && symbols.size() > count)) {
        throw Refusal::invalid("substitution-count"_code,
                               {std::to_string(count), std::to_string(symbols.size())});
    }
    std::vector<LanguageImage> languages;
    for (std::size_t i = 0; i < count; ++i) {
        const std::optional<Symbol> symbol = vocabulary.find(symbols[i]);
        if (!symbol || symbol->is_variable())
            throw Refusal::invalid("substitution-not-a-terminal"_code, {symbols[i]});
        languages.push_back({symbols[i], std::move(operands[i + 1])});
    }
    const Morphism words = options["map"].present() ? morphism_from(options["map"]) : Morphism();
    return construction_json(substitution_in(operands[0], words, languages, budget));
}

Json combine_call(const Field& request, Budget& budget) {
    return request["name"].choice<Handler>({
        {"union", combine_several<union_of>},
        {"concatenation", combine_several<concatenation_of>},
        {"star", combine_one<star_of>},
        {"plus", combine_one<plus_of>},
        {"power", combine_power},
        {"reverse", combine_one<reverse_of>},
        {"morphism", combine_morphism},
        {"inverse-morphism", combine_inverse_morphism},
        {"substitution", combine_substitution},
        {"intersect-regular", combine_with_regular<intersection_with_regular>},
        {"minus-regular", combine_with_regular<difference_with_regular>},
    })(request, budget);
}

Json combine_words_call(const Field& request, Budget& budget) {
    constexpr Limit longest{200, "sifted-too-long"_code};
    constexpr Limit most{10'000, "sifted-too-many"_code};
    const std::uint64_t length = request["options"]["maxLength"].natural_or(9);
    const std::uint64_t limit = request["options"]["limit"].natural_or(100);
    longest.check(length);
    most.check(limit);
    const auto sieve = request["name"].choice<std::optional<Sieve>>({{"intersection", Sieve::intersection},
                                                                     {"difference", Sieve::difference},
                                                                     {"complement", std::nullopt}});
    const std::size_t count = sieve ? 2 : 1;
    const std::vector<ContextFreeGrammar> operands = ClosureOperands(request, count, count).all();

    const Letters letters =
        united(letters_of(operands[0].vocabulary()), letters_of(operands.back().vocabulary()));
    const ContextFreeGrammar first = over_letters(operands[0], letters);
    Budget search = budget.portion(300'000'000);
    const SiftedWords sifted =
        sieve ? sifted_words(first, *sieve, over_letters(operands[1], letters), length, limit, search)
              : complement_words(first, length, limit, search);
    Json json;
    json["alphabet"] = letters;
    json["completeUpTo"] = sifted.complete_up_to ? Json(*sifted.complete_up_to) : Json();
    Json& words = json["words"] = Json::array();
    for (const Word& word : sifted.words) words.push_back(names_json(word, first.vocabulary()));
    return json;
}

} // namespace

Calls closure_calls() {
    return {{"combine", combine_call},
            {"combineWords", combine_words_call},
            {"calculateWords", calculate_words_call},
            {"calculateSets", calculate_sets_call}};
}

} // namespace derivo
