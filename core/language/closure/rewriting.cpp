#include "language/closure/rewriting.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

namespace derivo {
namespace {

/// A step for each variable, since one rule's new form may be another's old one.
Construction with_bodies_rewritten(Workbench bench, Code stage, Code why,
                                   const std::function<Form(const Form&)>& rewrite) {
    const ContextFreeGrammar& given = bench.given();
    bench.builder().begin(stage);
    for (const Variable head : given.variables()) {
        Step step{.code = why, .symbols = {head}};
        for (const RuleIndex index : given.rules_of(head)) {
            const Production& rule = given.rules()[index];
            Form body = rewrite(rule.body);
            if (body == rule.body) continue;
            step.removed.push_back(rule);
            step.added.push_back({head, std::move(body)});
        }
        if (!step.removed.empty()) bench.builder().apply(std::move(step));
    }
    bench.builder().if_idle("no-body-changes"_code);
    return std::move(bench).finish();
}

} // namespace

Construction reverse_of(const ContextFreeGrammar& operand, Budget& budget) {
    return with_bodies_rewritten({operand, {}, budget}, "closure-reverse"_code, "bodies-reversed"_code,
                                 [](const Form& body) { return Form(body.rbegin(), body.rend()); });
}

Construction substitution_in(const ContextFreeGrammar& operand, const Morphism& words,
                             const std::vector<LanguageImage>& languages, Budget& budget) {
    std::vector<std::string> brought;
    for (const Image& image : words) brought.insert(brought.end(), image.word.begin(), image.word.end());
    for (const LanguageImage& image : languages) {
        for (std::string& name : terminal_names(image.language.vocabulary()))
            brought.push_back(std::move(name));
    }
    Workbench bench(operand, brought, budget);

    ByTerminal<std::optional<Form>> images(operand.terminals().size());
    const auto set_image = [&](const std::string& name, Form form) {
        const std::optional<Symbol> symbol = operand.vocabulary().find(name);
        if (!symbol || symbol->is_variable()) return;
        if (images[symbol->terminal()]) throw Refusal::invalid("two-images"_code, {name});
        images[symbol->terminal()] = std::move(form);
    };
    for (const Image& image : words) {
        Form form;
        for (const std::string& name : image.word) form.push_back(*bench.given().vocabulary().find(name));
        set_image(image.symbol, std::move(form));
    }
    for (std::size_t i = 0; i < languages.size(); ++i) {
        set_image(languages[i].symbol, {bench.add_operand(languages[i].language, i + 2)});
    }

    std::uint64_t size = 0;
    const auto rewrite = [&](const Form& body) {
        Form result;
        for (const Symbol symbol : body) {
            const bool stays = symbol.is_variable() || !images[symbol.terminal()];
            const Form image = stays ? Form{symbol} : *images[symbol.terminal()];
            require_result_within_limits(0, size += image.size());
            result.insert(result.end(), image.begin(), image.end());
        }
        return result;
    };
    const Code stage = languages.empty() ? "closure-morphism"_code : "closure-substitution"_code;
    return with_bodies_rewritten(std::move(bench), stage, "terminals-replaced"_code, rewrite);
}

} // namespace derivo
