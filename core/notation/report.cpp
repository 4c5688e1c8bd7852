#include "notation/report.hpp"

#include <algorithm>
#include <utility>

namespace derivo::notation {
namespace {

constexpr int most_of_one_code = 20;

template <class Item>
std::vector<Item> in_source_order(std::vector<Item> items) {
    std::stable_sort(items.begin(), items.end(),
                     [](const Item& a, const Item& b) { return a.span.from < b.span.from; });
    return items;
}

} // namespace

void Report::error(Code code, Span span, Details details) {
    failed_ = true;
    add({Severity::error, code, span, std::move(details)});
}

void Report::warn(Code code, Span span, Details details) {
    add({Severity::warning, code, span, std::move(details)});
}

void Report::note(Code code, Span span, Details details) {
    add({Severity::note, code, span, std::move(details)});
}

void Report::add(Diagnostic diagnostic) {
    const bool is_doubt = diagnostic.severity != Severity::error && !diagnostic.details.empty();
    int alike = 0;
    for (const Diagnostic& earlier : diagnostics_) {
        if (earlier.code != diagnostic.code) continue;
        if (++alike == most_of_one_code || earlier.span.from == diagnostic.span.from) return;
        if (is_doubt && earlier.details == diagnostic.details) return;
    }
    diagnostics_.push_back(std::move(diagnostic));
}

std::vector<Diagnostic> Report::diagnostics() const {
    std::vector<Diagnostic> shown = diagnostics_;
    if (failed_) std::erase_if(shown, [](const Diagnostic& one) { return one.severity != Severity::error; });
    return in_source_order(std::move(shown));
}

std::vector<Token> Report::tokens() const {
    std::vector<Token> apart;
    for (const Token& token : in_source_order(tokens_)) {
        const bool overlaps = !apart.empty() && token.span.from < apart.back().span.to;
        if (!overlaps && token.span.from < token.span.to) apart.push_back(token);
    }
    return apart;
}

} // namespace derivo::notation
