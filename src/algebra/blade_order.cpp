#include "algebra/blade_order.hpp"

#include <array>

#include "core/limits.hpp"

namespace sugar {

std::size_t grade_start(int vectors, int grade) {
  // Sums of binomials obey Pascal's rule too. The grade may be two above the highest.
  static constexpr auto kStarts = [] {
    std::array<std::array<std::uint32_t, limits::kVectors + 3>, limits::kVectors + 1> starts{};
    for (std::size_t n = 0; n < starts.size(); ++n) {
      for (std::size_t k = 1; k < starts[n].size(); ++k)
        starts[n][k] = n == 0 ? 1 : starts[n - 1][k] + starts[n - 1][k - 1];
    }
    return starts;
  }();
  return kStarts[vectors][grade];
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
