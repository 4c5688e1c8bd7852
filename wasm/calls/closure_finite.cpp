// The calculator for words and finite languages.
#include "calls/closure.hpp"
#include "json/grammar_json.hpp"
#include "language/finite/read_finite.hpp"

namespace derivo {
namespace {

constexpr std::size_t finite_words_shown = 100;
constexpr std::size_t infinite_words_shown = 24;

std::string_view finite_text_from(const Field& field) {
    return field.present() ? field.string() : std::string_view();
}

std::size_t finite_exponent_from(const Field& options) {
    const std::uint64_t exponent = options["exponent"].natural_or(2);
    finite::largest_exponent.check(exponent);
    return static_cast<std::size_t>(exponent);
}

Json finite_answer(const finite::Reader& reader) {
    Json json;
    json["alphabet"] = names_json(reader.alphabet().terminals(), reader.alphabet());
    json["ambiguous"] = reader.met_ambiguity();
    return json;
}

Json finite_set_json(const finite::Language& language, const Vocabulary& alphabet, bool infinite = false) {
    Json json;
    json["size"] = infinite ? Json() : Json(language.size());
    Json& words = json["words"] = Json::array();
    for (const Word& word : language) {
        if (words.size() == finite_words_shown) break;
        words.push_back(names_json(word, alphabet));
    }
    return json;
}

} // namespace

Json calculate_words_call(const Field& request, Budget& budget) {
    const std::vector<std::string_view> texts{request["x"].string(), request["y"].string()};
    finite::Reader reader(finite_text_from(request["options"]["alphabet"]), texts, budget);
    const Word x = reader.word(texts[0], "x");
    const Word y = reader.word(texts[1], "y");
    const Vocabulary& alphabet = reader.alphabet();

    Json json = finite_answer(reader);
    json["x"] = names_json(x, alphabet);
    json["y"] = names_json(y, alphabet);
    json["xy"] = names_json(finite::concatenation(x, y), alphabet);
    json["yx"] = names_json(finite::concatenation(y, x), alphabet);
    json["power"] = names_json(finite::power(x, finite_exponent_from(request["options"])), alphabet);
    json["reversal"] = names_json(finite::reversal(x), alphabet);
    const std::vector<Word> prefixes = finite::prefixes(x);
    const std::vector<Word> suffixes = finite::suffixes(x);
    json["prefixes"] = finite_set_json({prefixes.begin(), prefixes.end()}, alphabet);
    json["suffixes"] = finite_set_json({suffixes.begin(), suffixes.end()}, alphabet);
    return json;
}

Json calculate_sets_call(const Field& request, Budget& budget) {
    const std::vector<std::string_view> texts{request["a"].string(), request["b"].string()};
    finite::Reader reader(finite_text_from(request["options"]["alphabet"]), texts, budget);
    const finite::Language a = reader.language(texts[0], "A");
    const finite::Language b = reader.language(texts[1], "B");
    const Vocabulary& alphabet = reader.alphabet();
    const bool infinite = finite::repeats_for_ever(a);

    Json json = finite_answer(reader);
    json["a"] = finite_set_json(a, alphabet);
    json["b"] = finite_set_json(b, alphabet);
    json["union"] = finite_set_json(finite::union_of(a, b), alphabet);
    json["ab"] = finite_set_json(finite::concatenation(a, b, budget), alphabet);
    json["ba"] = finite_set_json(finite::concatenation(b, a, budget), alphabet);
    json["power"] =
        finite_set_json(finite::power(a, finite_exponent_from(request["options"]), budget), alphabet);
    json["star"] = finite_set_json(finite::first_of_star(a, infinite_words_shown), alphabet, infinite);
    json["plus"] = finite_set_json(finite::first_of_plus(a, infinite_words_shown), alphabet, infinite);
    json["reversal"] = finite_set_json(finite::reversal(a), alphabet);
    return json;
}

} // namespace derivo
