#include "language/closure/new_start.hpp"

#include <utility>

namespace derivo {
namespace {

Workbench bench_for(const std::vector<ContextFreeGrammar>& operands, Budget& budget) {
    std::vector<std::string> terminals;
    for (const ContextFreeGrammar& operand : operands) {
        for (std::string& name : terminal_names(operand.vocabulary())) terminals.push_back(std::move(name));
    }
    return {operands[0], terminals, budget};
}

Form starts_of(const std::vector<ContextFreeGrammar>& operands, Workbench& bench) {
    Form starts{operands[0].start()};
    for (std::size_t i = 1; i < operands.size(); ++i)
        starts.emplace_back(bench.add_operand(operands[i], i + 1));
    return starts;
}

Construction started_by(Workbench bench, Code why, Variable start, const std::vector<Form>& bodies) {
    Step step{.code = why, .symbols = {start}, .start = start};
    for (const Form& body : bodies) step.added.push_back({start, body});
    bench.builder().begin("closure-start"_code);
    bench.builder().apply(std::move(step));
    return std::move(bench).finish();
}

} // namespace

Construction union_of(const std::vector<ContextFreeGrammar>& operands, Budget& budget) {
    Workbench bench = bench_for(operands, budget);
    std::vector<Form> bodies;
    for (const Symbol start : starts_of(operands, bench)) bodies.push_back({start});
    const Variable start = bench.builder().new_start();
    return started_by(std::move(bench), "union-start"_code, start, bodies);
}

Construction concatenation_of(const std::vector<ContextFreeGrammar>& operands, Budget& budget) {
    Workbench bench = bench_for(operands, budget);
    const Form starts = starts_of(operands, bench);
    const Variable start = bench.builder().new_start();
    return started_by(std::move(bench), "concatenation-start"_code, start, {starts});
}

Construction star_of(const ContextFreeGrammar& operand, Budget& budget) {
    Workbench bench(operand, {}, budget);
    const Variable start = bench.builder().new_start();
    return started_by(std::move(bench), "star-start"_code, start, {{operand.start(), start}, {}});
}

Construction plus_of(const ContextFreeGrammar& operand, Budget& budget) {
    Workbench bench(operand, {}, budget);
    const Variable start = bench.builder().new_start();
    return started_by(std::move(bench), "plus-start"_code, start,
                      {{operand.start(), start}, {operand.start()}});
}

Construction power_of(const ContextFreeGrammar& operand, std::uint64_t exponent, Budget& budget) {
    constexpr std::uint64_t most_side_by_side = 12;
    Workbench bench(operand, {}, budget);
    Builder& builder = bench.builder();
    builder.begin("closure-start"_code);

    Form body;
    Variable factor = operand.start();
    const bool doubles = exponent > most_side_by_side;
    const Code why = doubles         ? "power-start-doubled"_code
                     : exponent == 0 ? "power-zero"_code
                                     : "power-start"_code;
    for (; doubles && exponent > 1; exponent /= 2) {
        if (exponent % 2 == 1) body.emplace_back(factor);
        const Variable twice = builder.new_variable();
        builder.apply(
            {.code = "power-doubled"_code, .symbols = {twice}, .added = {{twice, {factor, factor}}}});
        factor = twice;
    }
    body.insert(body.end(), static_cast<std::size_t>(exponent), factor);
    const Variable start = builder.new_start();
    return started_by(std::move(bench), why, start, {body});
}

} // namespace derivo
