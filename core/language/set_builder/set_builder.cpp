#include "language/set_builder/set_builder.hpp"

#include <random>

#include "language/set_builder/count_memo.hpp"
#include "language/set_builder/layouts.hpp"

namespace derivo {

bool contains(const SetBuilder& language, const Word& word, Budget& budget) {
    for (const sets::Clause& clause : language.clauses) {
        budget.spend(100);
        for (sets::Layouts layouts(clause, word, budget); layouts.next();) {
            if (satisfiable(layouts.values(), budget)) return true;
        }
    }
    return false;
}

void for_each_word(const SetBuilder& language, std::size_t length, Budget& budget,
                   const std::function<bool(const Word&)>& visit) {
    Word word;
    for (const sets::Clause& clause : language.clauses) {
        for (sets::Layouts layouts(clause, length, budget); layouts.next();) {
            sets::Values& values = layouts.values();
            const sets::Interval by_sizes = values.evaluate(clause.condition, budget);
            if (!by_sizes.possibly()) continue;
            const std::vector<std::uint32_t> blanks = values.blank_words();
            sets::CountMemo memo(values, blanks);
            values.fill_first(blanks);
            do {
                if (!by_sizes.surely() && !memo.satisfiable(budget)) continue;
                budget.spend(10 + length);
                values.spell(clause.pattern, word);
                if (!visit(word)) return;
            } while (values.fill_next(blanks));
        }
    }
}

std::optional<Word> random_word(const SetBuilder& language, std::size_t length, std::uint32_t seed,
                                Budget& budget) {
    constexpr std::size_t sample_size = 64;
    constexpr std::size_t most_layouts = 100'000;
    constexpr int attempts = 256;
    std::mt19937 random(seed);

    // A reservoir sample of the layouts that the condition does not rule out.
    std::vector<sets::Values> sample;
    std::size_t viable = 0;
    for (const sets::Clause& clause : language.clauses) {
        sets::Layouts layouts(clause, length, budget);
        for (std::size_t seen = 0; seen < most_layouts && layouts.next(); ++seen) {
            if (!layouts.values().evaluate(clause.condition, budget).possibly()) continue;
            const std::size_t place = random() % ++viable;
            if (sample.size() < sample_size) {
                sample.push_back(layouts.values());
            } else if (place < sample_size) {
                sample[place] = layouts.values();
            }
        }
    }

    for (int attempt = 0; attempt < attempts && !sample.empty(); ++attempt) {
        sets::Values values = sample[random() % sample.size()];
        for (const std::uint32_t blank : values.blank_words()) {
            const Word& letters = values.clause().unknowns[blank].alphabet;
            values.words[blank].resize(values.sizes[blank].value());
            for (Terminal& letter : values.words[blank]) letter = letters[random() % letters.size()];
        }
        budget.spend(100 + length);
        if (!satisfiable(values, budget)) continue;
        Word word;
        values.spell(values.clause().pattern, word);
        return word;
    }
    return std::nullopt;
}

} // namespace derivo
