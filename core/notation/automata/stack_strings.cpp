#include "notation/automata/stack_strings.hpp"

#include "notation/characters.hpp"

namespace derivo::notation {

std::vector<std::string> StackSplitter::split(Glyphs glyphs) const {
    std::vector<std::string> symbols;
    if (spell_empty_word(glyphs)) return symbols;
    while (!glyphs.empty()) {
        const auto touches = [&](std::size_t at) {
            return at < glyphs.size() && !glyphs[0].quoted && !glyphs[at].quoted && !glyphs[at].after_space;
        };
        std::size_t size = 0;
        std::string prefix;
        for (std::size_t at = 0; at == 0 || touches(at); ++at) {
            prefix += glyphs[at].text;
            const auto next = known_.lower_bound(prefix);
            if (next == known_.end() || !next->starts_with(prefix)) break;
            if (*next == prefix) size = at + 1;
        }
        if (size == 0) {
            size = 1;
            while (within(glyphs[0].text[0], U'A', U'Z') && touches(size) && is_digit(glyphs[size].text[0]))
                ++size;
        }
        while (touches(size) && glyphs[size].is("'")) ++size;
        if (!spell_empty_word(glyphs.first(size))) symbols.push_back(text_of(glyphs.first(size)));
        glyphs = glyphs.subspan(size);
    }
    return symbols;
}

} // namespace derivo::notation
