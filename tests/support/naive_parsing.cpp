#include "support/naive_parsing.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace derivo::testing {

NaiveParts::NaiveParts(const ContextFreeGrammar& grammar, Word word)
    : grammar_(grammar),
      word_(std::move(word)),
      derives_(grammar.variables().size() * (word_.size() + 1) * (word_.size() + 1)) {
    for (std::size_t from = word_.size() + 1; from-- > 0;) {
        for (bool grew = true; grew;) {
            grew = false;
            for (const auto& [head, body] : grammar.rules()) {
                for (const std::size_t to : ends(body, 0, body.size(), from)) {
                    grew = grew || !derives(head, from, to);
                    derives_[place(head, from, to)] = true;
                }
            }
        }
    }
}

bool NaiveParts::derives(Symbol symbol, std::size_t from, std::size_t to) const {
    if (symbol.is_terminal()) return to == from + 1 && word_[from] == symbol.terminal();
    return derives_[place(symbol.variable(), from, to)];
}

std::set<std::size_t> NaiveParts::ends(const Form& form, std::size_t first, std::size_t last,
                                       std::size_t from) const {
    std::set<std::size_t> reached{from};
    for (std::size_t i = first; i < last; ++i) {
        for (const std::size_t middle : std::exchange(reached, {})) {
            for (std::size_t to = middle; to <= word_.size(); ++to) {
                if (derives(form[i], middle, to)) reached.insert(to);
            }
        }
    }
    return reached;
}

bool NaiveParts::begins_a_word() const {
    // (A, i) when A derives a word that begins with w[i, n). For i = n, that is any word.
    const std::size_t n = word_.size();
    std::set<std::pair<Variable, std::size_t>> found;
    const auto begins = [&](Symbol symbol, std::size_t from) {
        if (symbol.is_variable()) return found.contains({symbol.variable(), from});
        return from == n || derives(symbol, from, n);
    };
    const auto body_begins = [&](const Form& body, std::size_t from) {
        if (!std::all_of(body.begin(), body.end(), [&](Symbol symbol) { return begins(symbol, n); }))
            return false;
        for (std::size_t i = 0; i < body.size(); ++i) {
            for (const std::size_t middle : ends(body, 0, i, from)) {
                if (begins(body[i], middle)) return true;
            }
        }
        return from == n;
    };
    for (std::size_t from = n + 1; from-- > 0;) {
        for (bool grew = true; grew;) {
            grew = false;
            for (const auto& [head, body] : grammar_.rules()) {
                if (!begins(head, from) && body_begins(body, from)) grew = found.insert({head, from}).second;
            }
        }
    }
    return begins(grammar_.start(), 0);
}

std::set<std::array<std::size_t, 4>> NaiveParts::earley_items() const {
    // (A, i) when S ⇒* w[0, i) A γ.
    std::set<std::pair<Variable, std::size_t>> reached{{grammar_.start(), 0}};
    std::vector pending(reached.begin(), reached.end());
    std::set<std::array<std::size_t, 4>> items;
    while (!pending.empty()) {
        const auto [variable, origin] = pending.back();
        pending.pop_back();
        for (const RuleIndex rule : grammar_.rules_of(variable)) {
            const Form& body = grammar_.rules()[rule].body;
            for (std::size_t dot = 0; dot <= body.size(); ++dot) {
                for (const std::size_t set : ends(body, 0, dot, origin)) {
                    items.insert({set, rule, dot, origin});
                    if (dot == body.size() || body[dot].is_terminal()) continue;
                    if (reached.insert({body[dot].variable(), set}).second) {
                        pending.emplace_back(body[dot].variable(), set);
                    }
                }
            }
        }
    }
    return items;
}

std::set<std::vector<RuleIndex>> NaiveParts::trees(std::size_t most_rules) const {
    struct Derivation {
        std::size_t read;
        Form rest;
        std::vector<RuleIndex> rules;
    };
    std::set<std::vector<RuleIndex>> found;
    std::vector<Derivation> pending{{0, {grammar_.start()}, {}}};
    while (!pending.empty()) {
        const auto [read, rest, rules] = std::move(pending.back());
        pending.pop_back();
        const auto variables =
            std::count_if(rest.begin(), rest.end(), [](Symbol s) { return s.is_variable(); });
        if (rules.size() + variables > most_rules) continue;
        if (!ends(rest, 0, rest.size(), read).contains(word_.size())) continue;
        if (rest.empty()) {
            found.insert(rules);
        } else if (rest[0].is_terminal()) {
            pending.push_back({read + 1, Form(rest.begin() + 1, rest.end()), rules});
        } else {
            for (const RuleIndex rule : grammar_.rules_of(rest[0].variable())) {
                Derivation& next = pending.emplace_back(Derivation{read, grammar_.rules()[rule].body, rules});
                next.rest.insert(next.rest.end(), rest.begin() + 1, rest.end());
                next.rules.push_back(rule);
            }
        }
    }
    return found;
}

struct NaiveParts::Counter {
    const NaiveParts& parts;
    /// Absent while it is being counted.
    std::map<std::size_t, std::optional<std::uint64_t>> counts;
    bool infinite = false;

    // NOLINTNEXTLINE(misc-no-recursion)
    std::uint64_t of_symbol(Symbol symbol, std::size_t from, std::size_t to) {
        if (symbol.is_terminal()) return 1;
        const auto [entry, is_new] = counts.try_emplace(parts.place(symbol.variable(), from, to));
        std::optional<std::uint64_t>& count = entry->second;
        if (is_new) {
            std::uint64_t sum = 0;
            for (const RuleIndex rule : parts.grammar_.rules_of(symbol.variable())) {
                sum += of_rest(parts.grammar_.rules()[rule].body, 0, from, to);
            }
            count = sum;
        }
        infinite = infinite || !count;
        return count.value_or(0);
    }

    // NOLINTNEXTLINE(misc-no-recursion)
    std::uint64_t of_rest(const Form& body, std::size_t first, std::size_t from, std::size_t to) {
        if (first == body.size()) return from == to ? 1 : 0;
        std::uint64_t sum = 0;
        for (std::size_t middle = from; middle <= to; ++middle) {
            if (parts.derives(body[first], from, middle) &&
                parts.ends(body, first + 1, body.size(), middle).contains(to)) {
                sum += of_symbol(body[first], from, middle) * of_rest(body, first + 1, middle, to);
            }
        }
        return sum;
    }
};

std::optional<std::uint64_t> NaiveParts::count() const {
    Counter counter{*this};
    const std::uint64_t trees = counter.of_symbol(grammar_.start(), 0, word_.size());
    return counter.infinite ? std::nullopt : std::optional(trees);
}

} // namespace derivo::testing
