#include "numeric/kernels/gauss_jordan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/kernels/gauss_jordan.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sugar::numeric::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Subtracts factors[k] times the pivot's row from row k, in Vectors vectors of columns from the first.
template <std::size_t Vectors, class Tag>
HWY_INLINE std::size_t eliminate(Tag tag, double* matrix, std::size_t side, const double* pivot_row,
                                 const double* factors, std::size_t first) {
  const std::size_t lanes = hn::Lanes(tag);
  for (; first + Vectors * lanes <= side; first += Vectors * lanes) {
    hn::Vec<Tag> pivots[Vectors];
    for (std::size_t j = 0; j < Vectors; ++j) pivots[j] = hn::LoadU(tag, pivot_row + first + j * lanes);
    for (std::size_t k = 0; k < side; ++k) {
      const auto factor = hn::Set(tag, factors[k]);
      double* const row = matrix + k * side + first;
      for (std::size_t j = 0; j < Vectors; ++j)
        hn::StoreU(hn::NegMulAdd(factor, pivots[j], hn::LoadU(tag, row + j * lanes)), tag, row + j * lanes);
    }
  }
  return first;
}

// The inverse of the transpose is the transpose of the inverse, so whatever lies together serves as a row.
bool invert(double* matrix, std::size_t side) {
  std::array<std::size_t, kLargestGaussJordanSide> exchanged;
  std::array<double, kLargestGaussJordanSide> factors;
  for (std::size_t step = 0; step < side; ++step) {
    for (std::size_t k = 0; k < side; ++k) factors[k] = std::exchange(matrix[k * side + step], 0);
    double largest = 0;
    for (std::size_t k = step; k < side; ++k) largest = std::max(largest, std::abs(factors[k]));
    if (!(largest > 0)) return false;
    std::size_t& best = exchanged[step] = step;
    while (std::abs(factors[best]) != largest) ++best;
    double* const row = matrix + step * side;
    if (best != step) std::swap_ranges(row, row + side, matrix + best * side);
    std::swap(factors[step], factors[best]);
    const double reciprocal = 1 / std::exchange(factors[step], 0);
    for (std::size_t k = 0; k < side; ++k) row[k] *= reciprocal;
    row[step] = reciprocal;
    const hn::ScalableTag<double> full;
    std::size_t done = eliminate<4>(full, matrix, side, row, factors.data(), 0);
    done = eliminate<1>(full, matrix, side, row, factors.data(), done);
    eliminate<1>(hn::CappedTag<double, 1>(), matrix, side, row, factors.data(), done);
  }
  for (std::size_t step = side; step-- > 0;) {
    for (double* row = matrix; row < matrix + side * side; row += side)
      std::swap(row[step], row[exchanged[step]]);
  }
  return true;
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(invert);

bool gauss_jordan_inverse(double* matrix, std::size_t side) {
  return HWY_DYNAMIC_DISPATCH(invert)(matrix, side);
}

}  // namespace sugar::numeric
#endif
