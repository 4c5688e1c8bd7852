#include "parse/ll/ll_parser.hpp"

namespace derivo {

TableTrace ll_trace(const LlTable& table, const Word& word, Budget& budget) {
    using Action = TableTrace::Action;
    const ContextFreeGrammar& grammar = table.grammar().useful;
    TableTrace trace;
    std::uint32_t top = trace.push(0, grammar.start());
    std::uint32_t position = 0;
    Action last = Action::error;

    while (const std::optional<Lookahead> next = lookahead_at(word, position, grammar)) {
        const TableTrace::Entry expected = trace.entries[top];
        if (!expected.symbol) {
            if (position == word.size()) last = Action::accept;
            break;
        }
        if (expected.symbol->is_terminal()) {
            if (expected.symbol->terminal().index != *next) break;
            trace.record({top, position++, Action::match});
            top = expected.below;
            continue;
        }
        budget.spend(grammar.rules_of(expected.symbol->variable()).size());
        const std::vector<LlEntry> cell = table.cell(expected.symbol->variable(), *next);
        if (cell.size() > 1) last = Action::conflict;
        if (cell.size() != 1) break;

        trace.record({top, position, Action::expand, cell[0].rule});
        top = expected.below;
        const Form& body = grammar.rules()[cell[0].rule].body;
        for (auto symbol = body.rbegin(); symbol != body.rend(); ++symbol) top = trace.push(top, *symbol);
    }
    trace.record({top, position, last});
    return trace;
}

} // namespace derivo
