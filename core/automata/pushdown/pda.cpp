#include "automata/pushdown/pda.hpp"

#include <utility>

namespace derivo::automata {

void Pda::add_move(Move move) {
    moves.push_back(std::move(move));
    most_moves.check(moves.size());
}

StackSymbol Pda::add_fresh_symbol(const std::string& letter) {
    std::string name = letter;
    for (int number = 0; stack_alphabet.find(name) || alphabet.find(name); ++number) {
        name = letter + std::to_string(number);
    }
    return stack_alphabet.add_variable(name);
}

} // namespace derivo::automata
