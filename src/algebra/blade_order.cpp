#include "algebra/blade_order.hpp"

namespace sugar {

std::size_t grade_start(int vectors, int grade) {
  std::size_t start = 0;
  std::size_t binomial = 1;
  for (int k = 0; k < grade; ++k) {
    start += binomial;
    binomial = binomial * (vectors - k) / (k + 1);
  }
  return start;
}

BladeOrder::BladeOrder(int vectors) : blades_(bit(vectors)), indices_(bit(vectors)) {
  // Appending each later vector to each blade in turn lists the next grade in order.
  std::uint32_t count = 1;
  for (std::size_t parent = 0; parent < count; ++parent) {
    for (int k = static_cast<int>(std::bit_width(blades_[parent])); k < vectors; ++k) {
      blades_[count] = blades_[parent] | bit(k);
      indices_[blades_[count]] = count;
      ++count;
    }
  }
}

}  // namespace sugar
