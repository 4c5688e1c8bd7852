#include "notation/report.hpp"

#include <algorithm>
#include <utility>

namespace derivo::notation {
namespace {

constexpr int most_of_one_code = 20;

} // namespace

void Report::error(Code code, Span span, Details details) {
    add(Severity::error, code, span, details);
}

void Report::warn(Code code, Span span, Details details, Offers offers) {
    add(Severity::warning, code, span, details, offers);
}

void Report::note(Code code, Span span, Details details, Offers offers) {
    add(Severity::note, code, span, details, offers);
}

void Report::add(Severity severity, Code code, Span span, Details details, Offers offers) {
    failed_ |= severity == Severity::error;
    const bool is_doubt = severity != Severity::error && details.size() > 0;
    int alike = 0;
    for (const Diagnostic& earlier : diagnostics_) {
        if (earlier.code != code || earlier.severity != severity) continue;
        if (++alike == most_of_one_code || earlier.span.from == span.from) return;
        if (is_doubt &&
            std::equal(details.begin(), details.end(), earlier.details.begin(), earlier.details.end()))
            return;
    }
    diagnostics_.push_back({severity, code, span, {details.begin(), details.end()}, offers});
}

std::vector<Diagnostic> Report::diagnostics() const {
    std::vector<Diagnostic> shown = diagnostics_;
    if (failed_) std::erase_if(shown, [](const Diagnostic& one) { return one.severity != Severity::error; });
    for (auto next = shown.begin(); next != shown.end(); ++next) {
        const auto is_earlier = [](const Diagnostic& a, const Diagnostic& b) {
            return a.span.from < b.span.from;
        };
        std::rotate(std::upper_bound(shown.begin(), next, *next, is_earlier), next, next + 1);
    }
    return shown;
}

std::vector<Token> Report::tokens() const {
    std::vector<Token> sorted = tokens_;
    std::sort(sorted.begin(), sorted.end(), [](const Token& a, const Token& b) {
        return a.span.from != b.span.from ? a.span.from < b.span.from
               : a.role != b.role         ? a.role < b.role
                                          : a.span.to < b.span.to;
    });
    std::vector<Token> apart;
    for (const Token& token : sorted) {
        const bool overlaps = !apart.empty() && token.span.from < apart.back().span.to;
        if (!overlaps && token.span.from < token.span.to) apart.push_back(token);
    }
    return apart;
}

} // namespace derivo::notation
