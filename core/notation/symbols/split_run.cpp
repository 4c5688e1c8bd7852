#include "notation/symbols/split_run.hpp"

#include <algorithm>

#include "notation/shapes.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

class RunSplitter {
public:
    RunSplitter(const Habits& habits, Report& report) : habits_(habits), report_(report) {}

    std::vector<Letters> split(Letters run) && {
        const std::string name = joined(run);
        const std::optional<Meaning> chosen = habits_.options.meaning_of(name);
        if (chosen == Meaning::symbols || (!chosen && habits_.options.notation == Notation::letters)) {
            add_apart(run);
            return std::move(symbols_);
        }
        if (chosen || habits_.options.notation == Notation::words) return {run};
        if (run.size() == 1 || habits_.known.contains(name)) {
            if (!habits_.spaces_symbols) doubt_name(run);
            return {run};
        }
        if (std::none_of(run.begin(), run.end(), is_capital_letter)) {
            if (is_small_word(run, name)) return {run};
            add_small_letters(run);
        } else {
            if (is_capital_word(run, name)) return {run};
            if (run.size() > 2 && is_capitalised(run) && !looks_like_letters(run.subspan(1)) &&
                habits_.known.longest_at(run) == 1)
                note_split(run);
            add_glued(run);
        }
        return std::move(symbols_);
    }

private:
    [[nodiscard]] bool is_wordy() const { return habits_.uses_words || habits_.spaces_symbols; }

    /// How many of the letters belong to no known name and are not terminals elsewhere.
    [[nodiscard]] std::size_t strangers(Letters letters) const {
        std::size_t count = 0;
        while (!letters.empty()) {
            const std::size_t size = habits_.known.longest_at(letters);
            if (size == 0 && !habits_.terminal_letters.contains(letters[0].name)) ++count;
            letters = letters.subspan(std::max<std::size_t>(size, 1));
        }
        return count;
    }

    void note_split(Letters letters) {
        report_.note("read-as-letters"_code, span_of(letters), {joined(letters), joined(letters, " ")},
                     {Meaning::terminal});
    }

    bool is_small_word(Letters run, const std::string& name) {
        const bool is_keyword = spellings::has(spellings::keywords, name);
        const std::size_t unknown = strangers(run);
        if (unknown == 0) {
            const bool could_be_word = is_keyword || (is_wordy() && !looks_like_letters(run));
            if (could_be_word && !(habits_.declares_terminals && habits_.known.spell(run))) note_split(run);
            return false;
        }
        if (is_keyword) return true;
        if (looks_like_letters(run)) {
            // Among words and spaces, bed is one more word.
            if (habits_.uses_words && habits_.spaces_symbols && unknown == run.size() &&
                !is_digit(run[0].base)) {
                report_.note("read-as-word"_code, span_of(run), {name, joined(run, " ")}, {Meaning::symbols});
                return true;
            }
            if (is_wordy()) note_split(run);
            return false;
        }
        const bool has_familiar = unknown < run.size();
        if (has_familiar && !is_wordy() && unknown <= 2) {
            note_split(run);
            return false;
        }
        if (!is_wordy() || (has_familiar && !habits_.uses_words)) {
            report_.note("read-as-word"_code, span_of(run), {name, joined(run, " ")}, {Meaning::symbols});
        }
        return true;
    }

    /// Noun, NUM or ifStmt, with no rules. The role it is given is always reported.
    [[nodiscard]] bool is_capital_word(Letters run, const std::string& name) const {
        const std::size_t unknown = strangers(run);
        if (unknown > 0 && spellings::has_in_any_case(spellings::keywords, name) &&
            (is_wordy() || unknown == run.size()))
            return true;
        if (is_capitalised(run)) {
            const bool begins_with_name = habits_.known.longest_at(run) > 0;
            return run.size() > 2 && unknown > 0 && !looks_like_letters(run.subspan(1)) &&
                   (is_wordy() || !begins_with_name);
        }
        return is_wordy() && (unknown > 2 || (unknown == run.size() && is_capital_letter(run[0])));
    }

    /// With S0 and S as variables and 0 as a terminal, S0 can be read in two ways.
    void doubt_name(Letters name) {
        if (name.size() == 1) return;
        const std::size_t shorter = habits_.known.longest_at(name.first(name.size() - 1));
        if (shorter == 0 || habits_.options.meaning_of(joined(name)) || strangers(name.subspan(shorter)) > 0)
            return;
        const std::string apart = joined(name.first(shorter)) + " " + joined(name.subspan(shorter), " ");
        report_.warn("name-or-symbols"_code, span_of(name), {joined(name), apart}, {Meaning::symbols});
    }

    /// Takes a known name or else one letter, and gives what remains.
    Letters add_first(Letters letters) {
        const std::size_t size = std::max<std::size_t>(habits_.known.longest_at(letters), 1);
        symbols_.push_back(letters.first(size));
        doubt_name(symbols_.back());
        return letters.subspan(size);
    }

    void add_apart(Letters letters) {
        if (habits_.options.notation != Notation::letters) return add_small_letters(letters);
        for (std::size_t at = 0; at < letters.size(); ++at) symbols_.push_back(letters.subspan(at, 1));
    }

    void add_small_letters(Letters letters) {
        while (!letters.empty()) letters = add_first(letters);
    }

    void add_glued(Letters rest) {
        while (!rest.empty()) {
            if (is_capital_letter(rest[0]) || habits_.known.longest_at(rest) > 0) {
                rest = add_first(rest);
                continue;
            }
            const Letters small =
                rest.first(std::find_if(rest.begin(), rest.end(), is_capital_letter) - rest.begin());
            if (spellings::has(spellings::keywords, joined(small)) && strangers(small) > 0 &&
                habits_.options.meaning_of(joined(small)) != Meaning::symbols) {
                symbols_.push_back(small);
                report_.note("read-as-word"_code, span_of(small), {joined(small), joined(small, " ")},
                             {Meaning::symbols});
            } else {
                if (small.size() > 2 && !looks_like_letters(small)) note_split(small);
                add_small_letters(small);
            }
            rest = rest.subspan(small.size());
        }
    }

    const Habits& habits_;
    Report& report_;
    std::vector<Letters> symbols_;
};

} // namespace

std::vector<Letters> split_run(Letters run, const Habits& habits, Report& report) {
    return RunSplitter(habits, report).split(run);
}

} // namespace derivo::notation
