// Trees cross the boundary flat, in preorder; web/engine/flat-tree.ts nests them again.
#pragma once

#include "json/parse_request.hpp"
#include "parse/forest/tree_count.hpp"
#include "parse/parse_tree.hpp"

namespace derivo {

[[nodiscard]] Json tree_json(const ParseTree& tree, const ContextFreeGrammar& grammar, NameWriter& name);

/// From a number or a decimal string of any size. An absent field is 0.
[[nodiscard]] TreeCount tree_number_from(const Field& field);

} // namespace derivo
