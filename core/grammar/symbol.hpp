// Symbols are small typed numbers. Their names live in the grammar's Vocabulary.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace derivo {

struct Variable {
    std::uint32_t index = 0;
    auto operator<=>(const Variable&) const = default;
};

struct Terminal {
    std::uint32_t index = 0;
    auto operator<=>(const Terminal&) const = default;
};

/// A variable or a terminal, in 32 bits.
class Symbol {
public:
    constexpr Symbol(Variable variable) : bits_(variable.index * 2) {}
    constexpr Symbol(Terminal terminal) : bits_(terminal.index * 2 + 1) {}

    [[nodiscard]] constexpr bool is_variable() const { return bits_ % 2 == 0; }
    [[nodiscard]] constexpr bool is_terminal() const { return !is_variable(); }
    /// Precondition: is_variable().
    [[nodiscard]] constexpr Variable variable() const { return {bits_ / 2}; }
    /// Precondition: is_terminal().
    [[nodiscard]] constexpr Terminal terminal() const { return {bits_ / 2}; }

    friend constexpr auto operator<=>(const Symbol&, const Symbol&) = default;
    friend std::size_t hash_value(Symbol symbol) { return symbol.bits_; }

private:
    std::uint32_t bits_;
};

/// A string of terminals.
using Word = std::vector<Terminal>;

/// A string of variables and terminals: a side of a rule, or a sentential form.
using Form = std::vector<Symbol>;

/// A value for each variable, or for each terminal.
template <class Id, class Value>
class SymbolTable {
public:
    SymbolTable() = default;
    explicit SymbolTable(std::size_t size, const Value& value = {}) : values_(size, value) {}

    decltype(auto) operator[](Id id) { return values_[id.index]; }
    decltype(auto) operator[](Id id) const { return values_[id.index]; }
    [[nodiscard]] std::size_t size() const { return values_.size(); }
    bool operator==(const SymbolTable&) const = default;

private:
    std::vector<Value> values_;
};

template <class Value>
using ByVariable = SymbolTable<Variable, Value>;
template <class Value>
using ByTerminal = SymbolTable<Terminal, Value>;

} // namespace derivo
