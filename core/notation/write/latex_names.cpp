#include "notation/write/latex_names.hpp"

#include <algorithm>
#include <span>

#include "notation/characters.hpp"
#include "notation/decode.hpp"
#include "notation/markup/latex_commands.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

/// Empty if there is none.
std::string command_for(char32_t character, std::span<const spellings::Command> commands) {
    for (const auto& [name, meaning] : commands) {
        if (meaning == character) return "\\" + std::string(name);
    }
    return {};
}

std::string escaped_for_text(const std::string& name) {
    std::string text;
    for (const char32_t c : code_points(name)) {
        const std::string in_text = command_for(c, spellings::text_commands);
        const std::string in_math = c < 0x80 ? "" : command_for(c, spellings::math_commands);
        if (!in_math.empty()) {
            text += "$" + in_math + "$";
        } else if (!in_text.empty()) {
            text += in_text + "{}";
        } else {
            if (spellings::has(spellings::latex_specials, c)) text += '\\';
            // Two hyphens would be set as a dash.
            if (c == U'-' && text.ends_with('-')) text += "{}";
            text += encoded(c);
        }
    }
    return text;
}

} // namespace

bool fits_latex(const std::string& name, bool /*is_variable*/) {
    const std::u32string characters = code_points(name);
    return std::all_of(characters.begin(), characters.end(), [](char32_t c) {
        const bool is_latin = within(c, U' ', U'~') || within(c, U'À', U'ÿ') || c == U'¿' || c == U'¡';
        return is_latin ? !spellings::has(U"\"ÐðÞþ", c) : !command_for(c, spellings::math_commands).empty();
    });
}

std::string latex_variable(const std::string& name) {
    const std::size_t primes = name.find_last_not_of('\'') + 1;
    const std::size_t digits = name.find_last_not_of("0123456789", primes - 1) + 1;
    const std::string stem = escaped_for_text(name.substr(0, digits));
    if (digits == 0) return "\\textit{" + escaped_for_text(name) + "}";
    return (digits == 1 ? stem : "\\textit{" + stem + "}") +
           (digits < primes ? "_{" + name.substr(digits, primes - digits) + "}" : "") + name.substr(primes);
}

std::string latex_terminal(const std::string& name) {
    const std::u32string characters = code_points(name);
    const char32_t first = characters[0];
    if (characters.size() == 1 && first >= 0x80) {
        const std::string command = command_for(first, spellings::math_commands);
        if (!command.empty()) return command + " ";
    }
    const bool is_plain = name.size() == 1 && !is_capital(first) && !spellings::has(U"\\^~`", first);
    if (!is_plain) return "\\texttt{" + escaped_for_text(name) + "}";
    return spellings::has(spellings::latex_specials, first) ? "\\" + name : name;
}

std::string latex_text(const std::string& name, bool quoted) {
    return "\\text{" + (quoted ? "``" + escaped_for_text(name) + "''" : escaped_for_text(name)) + "}";
}

} // namespace derivo::notation
