// Up to sign, the blades of orthogonal vectors form a group under XOR, and any subgroup spans a subalgebra.
#pragma once

#include <array>

#include "algebra/mask.hpp"
#include "core/scratch.hpp"

namespace sugar::numeric {

class BladeGroup {
 public:
  void add(Mask blade);
  int rank() const { return rank_; }
  List<Mask> generators() const;

 private:
  std::array<Mask, 33> by_width_{};  // at most one generator ends in each bit
  int rank_ = 0;
};

// Generators that multiply like Pauli matrices: x[k] anticommutes with z[k], and all other pairs commute.
// The subalgebra is a sum of 2^central.size() blocks of side 2^x.size().
struct PauliGenerators {
  List<Mask> x;
  List<Mask> z;
  List<Mask> central;                // if any squares to -1, the last does
  bool ends_in_quaternions = false;  // the last x and z square to -1; no others do
};

// As few generators as possible square to -1. If none does, the blocks are real.
// This is the symplectic Gram-Schmidt process over the field of two elements.
PauliGenerators pauli_generators(const BladeGroup& group, Mask negative_vectors);

}  // namespace sugar::numeric
