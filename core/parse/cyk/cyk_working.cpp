#include "parse/cyk/cyk_working.hpp"

#include <set>

namespace derivo {
namespace {

bool matches_cells(const Form& body, const CykTable& table, Cell left, Cell right) {
    return body.size() == 2 && table.derives(body[0].variable(), left) &&
           table.derives(body[1].variable(), right);
}

Product product_of(const ContextFreeGrammar& grammar, const CykTable& table, Cell left, Cell right) {
    Product product;
    const std::vector<Variable> seconds = table.variables_in(right);
    for (const Variable first : table.variables_in(left)) {
        for (const Variable second : seconds) product.pairs.emplace_back(first, second);
        limits::cyk_working_entries.check(product.pairs.size());
    }
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        if (matches_cells(grammar.rules()[rule].body, table, left, right)) product.rules.push_back(rule);
    }
    return product;
}

} // namespace

CykWorking cyk_working(const ContextFreeGrammar& grammar, const Word& word, const CykTable& table,
                       Cell cell) {
    CykWorking working;
    if (cell.length == 1) {
        const Form letter{word[cell.start]};
        for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
            if (grammar.rules()[rule].body == letter) working.all.rules.push_back(rule);
        }
        return working;
    }

    std::set<std::pair<Variable, Variable>> pairs;
    std::set<RuleIndex> rules;
    std::size_t entries = 0;
    for (std::size_t left = 1; left < cell.length; ++left) {
        const Product& product = working.splits.emplace_back(
            product_of(grammar, table, {cell.start, left}, {cell.start + left, cell.length - left}));
        entries += product.pairs.size() + product.rules.size();
        limits::cyk_working_entries.check(entries);
        for (const auto& pair : product.pairs) {
            if (pairs.insert(pair).second) working.all.pairs.push_back(pair);
        }
        rules.insert(product.rules.begin(), product.rules.end());
    }
    working.all.rules.assign(rules.begin(), rules.end());
    return working;
}

CykSources cyk_sources(const ContextFreeGrammar& grammar, const Word& word, const CykTable& table,
                       Cell cell) {
    CykSources sources;
    std::vector<bool> yields(cell.length);
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const Form& body = grammar.rules()[rule].body;
        if (cell.length == 1 && body == Form{word[cell.start]}) sources.rules.push_back({rule, 0});
        for (std::size_t left = 1; left < cell.length; ++left) {
            if (!matches_cells(body, table, {cell.start, left}, {cell.start + left, cell.length - left}))
                continue;
            yields[left] = true;
            if (sources.rules.empty() || sources.rules.back().rule != rule)
                sources.rules.push_back({rule, left});
        }
    }
    for (std::size_t left = 1; left < cell.length; ++left) {
        if (yields[left]) sources.splits.push_back(left);
    }
    return sources;
}

} // namespace derivo
