#include "notation/layout/topics.hpp"

#include <algorithm>

#include "notation/characters.hpp"

namespace derivo::notation {
namespace {

double likeness_to_variables(Lexemes members, const NameSet& heads) {
    double points = 0;
    for (const Lexeme& member : members) {
        if (heads.contains(member.name)) points += 4;
        if (member.kind == Lexeme::Kind::angled || is_capital(member.name[0])) points += 1;
    }
    return members.empty() ? 0 : points / static_cast<double>(members.size());
}

} // namespace

Topic topic_of_words(Lexemes label) {
    Topic topic = Topic::unknown;
    bool is_negated = false;
    for (const Lexeme& word : label) {
        if (word.kind != Lexeme::Kind::run) continue;
        if (word.is_in(spellings::start_words)) return Topic::start;
        if (word.is_in(spellings::variable_words)) topic = Topic::variables;
        if (word.is_in(spellings::terminal_words)) topic = is_negated ? Topic::variables : Topic::terminals;
        if (word.is_in(spellings::title_words) && topic == Topic::unknown) topic = Topic::rules;
        is_negated |= word.is_in(spellings::negations);
    }
    return topic;
}

Topic topic_of_name(const Lexeme& name) {
    std::string stem = name.kind == Lexeme::Kind::angled ? "" : name.name;
    std::erase_if(stem, [](char c) { return c == '_' || c == '\'' || is_digit(c); });
    if (spellings::has_in_any_case(spellings::variable_sets, stem)) return Topic::variables;
    if (spellings::has_in_any_case(spellings::terminal_sets, stem)) return Topic::terminals;
    return spellings::has_in_any_case(spellings::rule_sets, stem) ? Topic::rules : Topic::unknown;
}

void declare_sets(std::vector<LabelledSet> sets, const NameSet& heads, Declarations& declared) {
    for (std::size_t at = 0; at < sets.size(); ++at) {
        auto& [topic, members] = sets[at];
        if (topic == Topic::unknown) {
            const bool has_pair = at + 1 < sets.size() && sets[at + 1].topic == Topic::unknown;
            const double rival = has_pair ? likeness_to_variables(sets[at + 1].members, heads) : 1.01;
            const bool holds_variables = likeness_to_variables(members, heads) >= rival;
            topic = holds_variables ? Topic::variables : Topic::terminals;
            if (has_pair) sets[at + 1].topic = holds_variables ? Topic::terminals : Topic::variables;
        }
        DeclaredSet& set = topic == Topic::variables ? declared.variables : declared.terminals;
        if (!set) set.emplace();
        for (Lexeme& member : members) set->push_back(std::move(member));
    }
    if (!declared.variables || !declared.terminals) return;
    // Some books let V be the whole vocabulary, with the terminals among it.
    NameSet terminals;
    for (const Lexeme& terminal : *declared.terminals) terminals.insert(terminal.name);
    std::vector<Lexeme> others = *declared.variables;
    std::erase_if(others, [&](const Lexeme& member) { return terminals.contains(member.name); });
    if (others.size() + terminals.size() == declared.variables->size())
        declared.variables = std::move(others);
}

} // namespace derivo::notation
