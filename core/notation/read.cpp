#include "notation/read.hpp"

#include "notation/decide_symbols.hpp"
#include "notation/find_rules.hpp"
#include "notation/limit.hpp"
#include "notation/scan.hpp"
#include "notation/unwrap.hpp"

namespace derivo::notation {

Reading read(std::string_view bytes, Origin origin) {
    Report report;
    if (bytes.size() > text_size.most) {
        report_limit({}, report);
        return {std::nullopt, report.diagnostics(), {}};
    }
    Reading reading;
    const Text text = decode(bytes, origin, report);
    if (!report.failed()) {
        const std::vector<Lexeme> lexemes = unwrap(scan(text, report), report);
        reading.grammar = decide_symbols(find_rules(lexemes, report), report);
    }
    reading.diagnostics = report.diagnostics();
    reading.tokens = report.tokens();
    locate(reading.diagnostics, text);
    return reading;
}

} // namespace derivo::notation
