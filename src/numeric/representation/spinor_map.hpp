// The spinor representation of a subalgebra of GA(p,q,r).
//
// Each blade is a phase times a Pauli string X^x Z^z. With the coefficients on an (x, z) grid, a
// Walsh-Hadamard transform along z gives the matrix in O(n 2^n) steps; the way back is the same.
// A null vector is written as G t, where the blade G anticommutes with every other vector. The symbols t then
// commute with the matrices, and label the layers of a block.
#pragma once

#include <cstdint>

#include "algebra/algebra.hpp"
#include "core/scratch.hpp"
#include "numeric/blocks/block.hpp"
#include "numeric/representation/blade_group.hpp"

namespace sugar::numeric {

// The subalgebra in which some operands lie.
class Subalgebra {
 public:
  explicit Subalgebra(const Algebra& algebra);
  static Subalgebra whole(const Algebra& algebra);

  template <class T>
  void include(const Entries<T>& operand);
  bool is_whole() const { return null_vectors_ == algebra_.null_vectors() && group_.rank() == full_rank_; }

 private:
  friend class SpinorMap;
  void include(Mask blade);

  const Algebra& algebra_;
  Mask grading_;  // G: the product of the other vectors if their number is even, else one more vector
  int full_rank_;
  BladeGroup group_;
  Mask null_vectors_ = 0;
};

class SpinorMap {
 public:
  explicit SpinorMap(const Subalgebra& subalgebra);
  explicit SpinorMap(const Algebra& algebra) : SpinorMap(Subalgebra::whole(algebra)) {}

  // Whether real coefficients give real blocks.
  bool is_real() const { return real_; }
  std::size_t side() const { return side_; }

  // Coefficients T, blocks of S. A real element's blocks may come in conjugate pairs, of which one is kept.
  template <class S, class T>
  Blocks<S> to_blocks(const Entries<T>& a) const;
  template <class T, class S>
  Entries<T> from_blocks(const Blocks<S>& blocks) const;

 private:
  // One place on the grid holds the coefficient of one blade, times i^phase.
  struct Cell {
    std::uint32_t index : 29;
    std::uint32_t phase : 3;
  };
  static constexpr std::uint32_t kNoBlade = 4;  // as a phase: the place needs the extra vector

  template <class T>
  std::size_t kept_summands() const {
    return conjugate_pairs_ && !kIsComplex<T> ? summands_ / 2 : summands_;
  }
  std::size_t grid_size() const { return side_ * side_ * summands_; }

  std::size_t width_;
  std::size_t side_;
  std::size_t summands_;
  int nulls_;
  bool real_ = true;
  bool conjugate_pairs_ = false;
  bool quaternionic_ = false;
  List<Cell> cells_;  // a grid for each layer, x running fastest
};

}  // namespace sugar::numeric
