#pragma once

#include "symbolic/graph/node.hpp"

namespace sugar::symbolic {

// All that the expressions are made of, each after its children, in an order that is the same on every run.
// The symbols come in the order of their names.
std::vector<const Node*> nodes_in_fixed_order(std::span<const Ex> expressions);

}  // namespace sugar::symbolic
