#include "json/regular_json.hpp"

#include "automata/finite/regular_grammar.hpp"
#include "automata/regex/regex.hpp"
#include "json/automaton_json.hpp"
#include "json/grammar_json.hpp"

namespace derivo {

bool is_regex_or_automaton(const Field& field) {
    return field["regex"].present() || field["automaton"].present();
}

automata::Nfa regular_from(const Field& field, const Vocabulary& context) {
    if (field["regex"].present()) {
        const Vocabulary own = field["alphabet"].present() ? alphabet_from(field["alphabet"]) : Vocabulary();
        return nfa_of(automata::read_regex(field["regex"].string(), automata::joint_alphabet(context, own)));
    }
    if (field["automaton"].present()) return nfa_from(field["automaton"]);
    return automata::nfa_of(grammar_from(field));
}

} // namespace derivo
