#pragma once

#include <cstddef>

#include "grammar/symbol.hpp"

namespace derivo {

/// α → β, in a grammar of any type. An empty right side is λ.
struct Rule {
    Form left;
    Form right;
    bool operator==(const Rule&) const = default;
};

/// A → β: a rule of a context-free grammar.
struct Production {
    Variable head;
    Form body;
    bool operator==(const Production&) const = default;

    [[nodiscard]] bool is_unit() const { return body.size() == 1 && body[0].is_variable(); }
    [[nodiscard]] Rule as_rule() const { return {{head}, body}; }
};

/// A place in a grammar's list of rules.
using RuleIndex = std::uint32_t;

[[nodiscard]] std::size_t hash_value(const Rule& rule);
[[nodiscard]] std::size_t hash_value(const Production& production);

} // namespace derivo
