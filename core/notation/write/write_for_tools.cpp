#include "notation/write/write_for_tools.hpp"

#include <algorithm>

#include "grammar/refusal.hpp"
#include "notation/characters.hpp"
#include "notation/decode.hpp"
#include "notation/spellings.hpp"
#include "notation/write/rename.hpp"
#include "notation/write/typesetting.hpp"

namespace derivo::notation {
namespace {

Grammar fitted(const Grammar& given, Naming naming, Written& written) {
    const Grammar used = without_unused_symbols(given);
    if (used.vocabulary().variables().size() < given.vocabulary().variables().size() ||
        used.vocabulary().terminals().size() < given.vocabulary().terminals().size())
        written.notes.push_back("unused-symbols-left-out"_code);
    if (given.rules().empty())
        throw Refusal::invalid("format-needs-rules"_code, {given.vocabulary().name(given.start())});
    return renamed(used, naming, written.renamings);
}

Grammar with_start_first(const Grammar& grammar, const Grammar& given, Written& written) {
    const Form start{grammar.start()};
    if (grammar.rules()[0].left == start) return grammar;
    std::vector<Rule> rules;
    for (const bool of_start : {true, false}) {
        for (const Rule& rule : grammar.rules()) {
            if ((rule.left == start) == of_start) rules.push_back(rule);
        }
    }
    if (rules[0].left != start)
        throw Refusal::invalid("format-needs-rules"_code, {given.vocabulary().name(given.start())});
    written.notes.push_back("start-rules-moved-first"_code);
    return {grammar.vocabulary(), grammar.start(), std::move(rules)};
}

Typesetting spelled_by(std::string (*spell)(const std::string&, bool), const Vocabulary& vocabulary) {
    Typesetting setting;
    for (const Variable one : vocabulary.variables())
        setting.variables.push_back(spell(vocabulary.name(one), true));
    for (const Terminal one : vocabulary.terminals())
        setting.terminals.push_back(spell(vocabulary.name(one), false));
    return setting;
}

bool is_printable_name(const std::string& name, bool /*is_variable*/) {
    const std::u32string characters = code_points(name);
    return std::none_of(characters.begin(), characters.end(), [](char32_t c) {
        return is_unprintable(c) || is_invisible(c) || is_combining_mark(c) || within(c, 0xFFFE, 0xFFFF);
    });
}

/// Letters up to the given one, digits and underscores.
bool is_identifier(const std::string& name, char32_t last_letter) {
    const std::u32string characters = code_points(name);
    return !is_digit(characters[0]) && std::all_of(characters.begin(), characters.end(), [&](char32_t c) {
        return is_digit(c) || c == U'_' || (is_letter(c) && c <= last_letter);
    });
}

bool fits_jflap(const std::string& name, bool is_variable) {
    const std::u32string characters = code_points(name);
    if (characters.size() > 1) return false;
    const char32_t c = characters[0];
    if (is_variable || is_capital(c)) return is_variable && is_capital(c) && c <= U'Þ';
    const bool is_safe =
        within(c, U'!', U'~') || within(c, U'®', U'ÿ') || within(c, U'α', U'ω') || within(c, U'←', U'⋿');
    return is_safe && !spellings::has(U"|λε", c);
}

std::string jflap_name(const std::string& name, bool is_variable, std::size_t attempt) {
    const std::u32string_view spare = is_variable
                                          ? U"ABCDEFGHIJKLMNOPQRSTUVWXYZÁÉÍÓÚÀÈÌÒÙÂÊÎÔÛÄËÏÖÜÃÕÑÇ"
                                          : U"abcdefghijklmnopqrstuvwxyz0123456789áéíóúàèìòùâêîôûäëïöü";
    if (attempt > spare.size()) throw Refusal::limit("too-many-for-jflap"_code, spare.size());
    if (attempt > 0) return encoded(spare[attempt - 1]);
    const char initial = static_cast<char>(name[0] | 0x20);
    return encoded(spare[within(initial, U'a', U'z') ? initial - 'a' : 0]);
}

std::string xml_spelling(const std::string& name, bool /*is_variable*/) {
    return name == "<" ? "&lt;" : name == ">" ? "&gt;" : name == "&" ? "&amp;" : name;
}

bool fits_nltk(const std::string& name, bool is_variable) {
    if (is_variable) return is_identifier(name, U'ÿ');
    return is_printable_name(name, false) && (name.find('"') == name.npos || name.find('\'') == name.npos);
}

std::string nltk_spelling(const std::string& name, bool is_variable) {
    const std::string quote = is_variable ? "" : name.find('\'') == name.npos ? "'" : "\"";
    return quote + name + quote;
}

std::string grammophone_spelling(const std::string& name, bool /*is_variable*/) {
    return is_identifier(name, U'z') ? name : in_quotes(name);
}

} // namespace

Written write_jflap(const Grammar& given) {
    Written written;
    const Grammar grammar =
        with_start_first(fitted(given, {fits_jflap, jflap_name}, written), given, written);
    const Typesetting setting = spelled_by(xml_spelling, grammar.vocabulary());
    std::string& text = written.text;
    text =
        "<?xml version=\"1.0\" encoding=\"UTF-8\" "
        "standalone=\"no\"?>\n<structure>\n\t<type>grammar</type>\n" +
        as_comments(written.renamings, "\t<!-- ", " -->");
    for (const Rule& rule : grammar.rules()) {
        text += "\t<production>\n\t\t<left>";
        setting.add_symbols(rule.left, "", text);
        text += rule.right.empty() ? "</left>\n\t\t<right/>" : "</left>\n\t\t<right>";
        setting.add_symbols(rule.right, "", text);
        text += rule.right.empty() ? "\n\t</production>\n" : "</right>\n\t</production>\n";
    }
    text += "</structure>\n";
    return written;
}

Written write_nltk(const Grammar& given) {
    Written written;
    const Grammar grammar = fitted(as_grammar(as_context_free(given)), {fits_nltk, plain_name}, written);
    const Typesetting setting = spelled_by(nltk_spelling, grammar.vocabulary());
    written.text = as_comments(written.renamings, "# ");
    setting.add_rules(grammar.rules(), written.text);
    written.text += '\n';
    if (!reads_back(written.text, grammar))
        written.text.insert(0, "%start " + setting.variables[grammar.start().index] + "\n");
    return written;
}

Written write_grammophone(const Grammar& given) {
    const ContextFreeGrammar used = as_context_free(without_unused_symbols(given));
    for (const Variable variable : used.variables()) {
        if (used.rules_of(variable).empty())
            throw Refusal::invalid("format-needs-rules"_code, {used.vocabulary().name(variable)});
    }
    Written written;
    const Grammar grammar =
        with_start_first(fitted(given, {is_printable_name, plain_name}, written), given, written);
    Typesetting setting = spelled_by(grammophone_spelling, grammar.vocabulary());
    setting.between_lines = " .\n";
    written.text = as_comments(written.renamings, "# ");
    setting.add_rules(grammar.rules(), written.text);
    written.text += setting.between_lines;
    // In Grammophone aSb is one symbol, so the reader may need telling.
    if (!reads_back(written.text, grammar)) written.text.insert(0, "# Grammophone\n");
    return written;
}

} // namespace derivo::notation
