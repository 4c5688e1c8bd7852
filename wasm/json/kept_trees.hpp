// The forest of the latest word, kept while the page goes through its trees.
#pragma once

#include <functional>

#include "json/prepared.hpp"
#include "parse/parse_trees.hpp"

namespace derivo {

void with_trees_of(const Subject& subject, Budget& budget, const std::function<void(ParseTrees&)>& use);

} // namespace derivo
