#include "notation/spellings.hpp"

#include <algorithm>

#include "notation/characters.hpp"

namespace derivo::notation::spellings {

bool has(Table table, std::string_view spelling) {
    const std::string_view all = table.entries;
    if (spelling.empty()) return false;
    for (std::size_t at = all.find(spelling); at != std::string_view::npos; at = all.find(spelling, at + 1)) {
        const std::size_t end = at + spelling.size();
        if ((at == 0 || all[at - 1] == ' ') && (end == all.size() || all[end] == ' '))
            return spelling.find(' ') == std::string_view::npos;
    }
    return false;
}

bool has_in_any_case(Table table, std::string_view given) {
    const auto may_be_capital = [](char byte) { return byte == '\xC3' || within(byte, U'A', U'Z'); };
    if (std::none_of(given.begin(), given.end(), may_be_capital)) return has(table, given);
    std::string spelling(given);
    char previous = 0;
    for (char& byte : spelling) {
        // In UTF-8, À to Þ are C3 80 to C3 9E.
        const bool is_accented = previous == '\xC3' && static_cast<unsigned char>(byte) < 0x9F;
        previous = byte;
        if (is_accented || within(byte, U'A', U'Z')) byte |= 0x20;
    }
    return has(table, spelling);
}

} // namespace derivo::notation::spellings
