#include "json/prepared.hpp"

#include <algorithm>

#include "json/grammar_json.hpp"

namespace derivo {
namespace {

bool is_written_alike(const Grammar& a, const Grammar& b) {
    const Vocabulary& first = a.vocabulary();
    const Vocabulary& second = b.vocabulary();
    const auto is_named_alike = [&](Symbol symbol) { return first.name(symbol) == second.name(symbol); };
    return a.start() == b.start() && a.rules() == b.rules() && first.variables() == second.variables() &&
           first.terminals() == second.terminals() &&
           std::all_of(first.variables().begin(), first.variables().end(), is_named_alike) &&
           std::all_of(first.terminals().begin(), first.terminals().end(), is_named_alike);
}

} // namespace

Membership& PreparedGrammar::membership() {
    if (!membership_) membership_.emplace(reader_.grammar());
    return *membership_;
}

const ContextFreeGrammar& PreparedGrammar::context_free() {
    if (!context_free_) context_free_ = as_context_free(reader_.grammar());
    return *context_free_;
}

std::shared_ptr<PreparedGrammar> prepared_grammar_from(const Field& field) {
    static std::shared_ptr<PreparedGrammar> latest;
    Grammar grammar = grammar_from(field);
    if (!latest || !is_written_alike(latest->given(), grammar)) {
        latest = std::make_shared<PreparedGrammar>(std::move(grammar));
    }
    return latest;
}

Subject subject_from(const Field& request, Budget& budget) {
    Subject subject{prepared_grammar_from(request["grammar"]), {}};
    static_cast<void>(subject.grammar()); // A grammar that is not context-free is refused first.
    subject.word = subject.prepared->reader().word_of(request, budget);
    return subject;
}

} // namespace derivo
