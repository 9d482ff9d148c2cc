// Up to sign, the blades of orthogonal vectors form a group under XOR, and any subgroup spans a subalgebra.
#pragma once

#include <array>
#include <vector>

#include "algebra/mask.hpp"

namespace sugar::numeric {

class BladeGroup {
 public:
  void add(Mask blade);
  int rank() const { return rank_; }
  std::vector<Mask> generators() const;

 private:
  std::array<Mask, 33> by_width_{};  // at most one generator ends in each bit
  int rank_ = 0;
};

// Generators that multiply like Pauli matrices: x[k] anticommutes with z[k], and all other pairs commute.
// The subalgebra is a sum of 2^central.size() blocks of side 2^x.size().
struct PauliGenerators {
  std::vector<Mask> x;
  std::vector<Mask> z;
  std::vector<Mask> central;  // if any squares to -1, the last does
};

// As few generators as possible square to -1. If none does, the blocks are real.
// This is the symplectic Gram-Schmidt process over the field of two elements.
PauliGenerators pauli_generators(const BladeGroup& group, Mask negative_vectors);

}  // namespace sugar::numeric
