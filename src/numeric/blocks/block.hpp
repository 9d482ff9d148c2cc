// A block is a matrix whose entries are polynomials in r anticommuting symbols that square to zero, one for
// each null vector. It is stored as 2^r ordinary matrices, its layers. Layer 0 is the body.
#pragma once

#include "algebra/mask.hpp"
#include "core/scratch.hpp"
#include "numeric/blocks/lapack.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

template <class S>
class Block {
 public:
  Block(std::size_t rows, std::size_t columns, int nulls = 0, Fill fill = Fill::zeros)
      : rows_(rows),
        columns_(columns),
        nulls_(nulls),
        data_(coefficient_count(rows, columns, bit(nulls)), fill) {}

  static Block identity(std::size_t side, int nulls = 0) {
    Block result(side, side, nulls);
    result.add_scalar(1);
    return result;
  }

  Block zero() const {
    Block result(rows_, columns_, nulls_);
    result.quaternion_side_ = quaternion_side_;
    return result;
  }

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  int nulls() const { return nulls_; }
  Mask layers() const { return bit(nulls_); }

  View<S> layer(Mask k) { return {data_.data() + k * rows_ * columns_, rows_, columns_, rows_}; }
  View<const S> layer(Mask k) const { return {data_.data() + k * rows_ * columns_, rows_, columns_, rows_}; }
  View<S> body() { return layer(0); }
  View<const S> body() const { return layer(0); }
  std::span<S> all() { return data_.span(); }
  std::span<const S> all() const { return data_.span(); }
  bool is_zero(Mask k) const { return all_zero(all().subspan(k * rows_ * columns_, rows_ * columns_)); }

  // If not 0, every square tile of twice this side has the form [A -conj(B); B conj(A)], and so its left half
  // gives its right. Whoever changes such a block in a way that breaks the form must set this to 0.
  std::size_t quaternion_side() const { return quaternion_side_; }
  void set_quaternion_side(std::size_t side) { quaternion_side_ = side; }

  // Adds a multiple of the identity.
  void add_scalar(S scalar) {
    for (std::size_t k = 0; k < rows_; ++k) body()(k, k) += scalar;
  }
  void add_scaled(S factor, const Block& other) { lapack::add_scaled(factor, other.all(), all()); }
  void scale(S factor) {
    if (std::imag(factor) == 0) {
      for (double& x : as_doubles(all())) x *= std::real(factor);
    } else {
      for (S& x : all()) x *= factor;
    }
  }

 private:
  std::size_t rows_;
  std::size_t columns_;
  int nulls_;
  std::size_t quaternion_side_ = 0;
  Buffer<S> data_;
};

// A direct sum: every operation acts on each block alone.
template <class S>
using Blocks = List<Block<S>>;

template <class S>
Block<S> body_of(const Block<S>& a) {
  Block<S> body(a.rows(), a.columns(), 0, Fill::none);
  copy(a.body(), body.body());
  return body;
}

template <class S>
Block<S> adjoint(View<const S> a) {
  Block<S> result(a.columns, a.rows, 0, Fill::none);
  for (std::size_t column = 0; column < a.columns; ++column) {
    for (std::size_t row = 0; row < a.rows; ++row) {
      if constexpr (kIsComplex<S>) {
        result.body()(column, row) = std::conj(a(row, column));
      } else {
        result.body()(column, row) = a(row, column);
      }
    }
  }
  return result;
}

// The 1-norm of each layer.
using LayerNorms = List<double>;

template <class S>
LayerNorms layer_norms(const Block<S>& a) {
  LayerNorms norms(a.layers());
  for (Mask k = 0; k < a.layers(); ++k) norms[k] = one_norm(a.layer(k));
  return norms;
}

// Rounding in the transform mixes the blocks of a sum, so each is judged beside the largest.
template <class S>
LayerNorms largest_layer_norms(const Blocks<S>& blocks) {
  LayerNorms norms(blocks[0].layers());
  for (const Block<S>& block : blocks) {
    for (Mask k = 0; k < block.layers(); ++k) norms[k] = std::max(norms[k], one_norm(block.layer(k)));
  }
  return norms;
}

template <class S>
double body_norm(const Block<S>& a) {
  return one_norm(a.body());
}

template <class S>
double largest_body_norm(const Blocks<S>& blocks) {
  double norm = 0;
  for (const Block<S>& block : blocks) norm = std::max(norm, one_norm(block.body()));
  return norm;
}

}  // namespace sugar::numeric
