// The order of every coefficient array: by grade, then lexicographically.
#pragma once

#include <cstddef>
#include <vector>

#include "algebra/mask.hpp"

namespace sugar {

// The position of the first blade of a grade; grade n + 1 gives the number of blades.
std::size_t grade_start(int vectors, int grade);

class BladeOrder {
 public:
  explicit BladeOrder(int vectors);

  Mask blade(std::size_t index) const { return blades_[index]; }
  std::size_t index(Mask blade) const { return indices_[blade]; }

 private:
  std::vector<Mask> blades_;
  std::vector<std::uint32_t> indices_;
};

}  // namespace sugar
