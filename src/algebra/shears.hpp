// The outermorphism of a numeric matrix in n^2 2^n / 4 multiplications. The matrix is factored as P L U, and
// each entry of a triangle is a shear, which changes a quarter of the coefficients in place. Nothing divides
// by an entry of U, so the matrix may be singular.
#pragma once

#include <complex>

#include "algebra/words.hpp"

namespace sugar {

template <class W>
class Shears {
 public:
  // Column k of the n x n matrix, which is stored row after row, is the image of vector k.
  Shears(int n, std::span<const W> matrix) : n_(n), factors_(matrix.begin(), matrix.end()), pivots_(n) {
    for (int k = 0; k < n; ++k) {
      int& pivot = pivots_[k] = k;
      for (int row = k; row < n; ++row) pivot = std::abs(at(row, k)) > std::abs(at(pivot, k)) ? row : pivot;
      for (int column = 0; column < n; ++column) std::swap(at(k, column), at(pivot, column));
      for (int row = k + 1; row < n && at(k, k) != W{}; ++row) {
        at(row, k) /= at(k, k);
        for (int column = k + 1; column < n; ++column) at(row, column) -= at(row, k) * at(k, column);
      }
    }
  }

  // The coefficients are indexed by their blades' masks.
  template <class T>
  void apply(std::vector<T>& a) const {
    for (int k = 0; k < n_; ++k) {
      for (int row = 0; row < k; ++row) shear(k, row, a);
      const W stretch = factors_[k * n_ + k];
      for_each_subset(low_bits(n_) ^ bit(k),
                      [&](Mask rest) { a[rest | bit(k)] = stretch * a[rest | bit(k)]; });
    }
    for (int k = n_ - 1; k >= 0; --k) {
      for (int row = k + 1; row < n_; ++row) shear(k, row, a);
    }
    for (int k = n_ - 1; k >= 0; --k) {
      if (pivots_[k] != k) exchange(k, pivots_[k], a);
    }
  }

 private:
  W& at(int row, int column) { return factors_[row * n_ + column]; }

  // visit(a blade with neither vector, the sign of moving one to the place of the other)
  template <class Visit>
  void for_each_without(int i, int j, Visit visit) const {
    const Mask between = low_bits(i) ^ low_bits(j);
    for_each_subset(low_bits(n_) ^ bit(i) ^ bit(j), [&](Mask rest) { visit(rest, is_odd(rest & between)); });
  }

  // The vector k gains a multiple of the vector `row`.
  template <class T>
  void shear(int k, int row, std::vector<T>& a) const {
    const W weight = factors_[row * n_ + k];
    if (weight == W{}) return;
    const std::array<W, 2> signed_weights = {weight, -weight};
    for_each_without(
        k, row, [&](Mask rest, bool odd) { a[rest | bit(row)] += signed_weights[odd] * a[rest | bit(k)]; });
  }

  template <class T>
  void exchange(int i, int j, std::vector<T>& a) const {
    for_each_without(i, j, [&](Mask rest, bool odd) {
      const T first = a[rest | bit(i)];
      a[rest | bit(i)] = with_sign(odd ? -1 : 1, a[rest | bit(j)]);
      a[rest | bit(j)] = with_sign(odd ? -1 : 1, first);
      a[rest | bit(i) | bit(j)] = -a[rest | bit(i) | bit(j)];
    });
  }

  int n_;
  std::vector<W> factors_;
  std::vector<int> pivots_;
};

// Words are exact on whole numbers, and so are taken while they cost no more than a few times the shears.
constexpr bool prefers_words(int n, std::size_t steps) {
  return steps <= (n <= 14 ? 32 : 4);
}

template <class W, class T>
void apply_outermorphism(int n, std::span<const W> matrix, std::vector<T>& a, const T& one) {
  if (prefers_words(n, word_steps<T>(a))) {
    a = outermorphism_by_words(n, matrix, a, one);
  } else {
    Shears<W>(n, matrix).apply(a);
  }
}

}  // namespace sugar
