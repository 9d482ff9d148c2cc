#include "symbolic/exchange/node_order.hpp"

#include <algorithm>
#include <unordered_map>

#include "symbolic/graph/canonical_order.hpp"

namespace sugar::symbolic {

std::vector<const Node*> nodes_in_fixed_order(std::span<const Ex> expressions) {
  std::vector<const Node*> nodes = nodes_in(expressions);
  std::unordered_map<const Node*, std::size_t> heights;
  for (const Node* node : nodes) {
    std::size_t height = 0;
    for (const Node* child : node->traits().children) height = std::max(height, heights.at(child) + 1);
    heights.emplace(node, height);
  }
  sort_nodes(nodes);
  std::ranges::stable_sort(nodes, {}, [&](const Node* node) { return heights.at(node); });
  return nodes;
}

}  // namespace sugar::symbolic
