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

// Adds factors[k] times the pivot's column to column k, in Vectors vectors of rows at a time from the first.
template <std::size_t Vectors, class Tag>
HWY_INLINE std::size_t eliminate(Tag tag, View<double> panel, const double* pivot_column,
                                 const double* factors, std::size_t first) {
  const std::size_t lanes = hn::Lanes(tag);
  for (; first + Vectors * lanes <= panel.rows; first += Vectors * lanes) {
    hn::Vec<Tag> pivots[Vectors];
    for (std::size_t j = 0; j < Vectors; ++j) pivots[j] = hn::LoadU(tag, pivot_column + first + j * lanes);
    for (std::size_t k = 0; k < panel.columns; ++k) {
      const auto factor = hn::Set(tag, factors[k]);
      double* const column = &panel(first, k);
      for (std::size_t j = 0; j < Vectors; ++j)
        hn::StoreU(hn::MulAdd(factor, pivots[j], hn::LoadU(tag, column + j * lanes)), tag,
                   column + j * lanes);
    }
  }
  return first;
}

bool reduce(View<double> panel, std::size_t first_row, std::size_t* exchanged) {
  std::array<double, kPanelColumns> factors;
  for (std::size_t step = 0; step < panel.columns; ++step) {
    const std::size_t row = first_row + step;
    double* const column = &panel(0, step);
    const double largest = largest_magnitude(column + row, panel.rows - row);
    if (largest == 0 || std::isinf(largest)) return false;
    std::size_t& best = exchanged[step] = row;
    while (std::abs(column[best]) != largest) ++best;
    for (std::size_t k = 0; k < panel.columns; ++k) {
      factors[k] = std::exchange(panel(best, k), panel(row, k));
      panel(row, k) = 0;
    }
    const double reciprocal = 1 / std::exchange(factors[step], 0);
    for (std::size_t k = 0; k < panel.rows; ++k) column[k] *= -reciprocal;
    column[row] = reciprocal;
    const hn::ScalableTag<double> full;
    std::size_t done = eliminate<4>(full, panel, column, factors.data(), 0);
    done = eliminate<1>(full, panel, column, factors.data(), done);
    eliminate<1>(hn::CappedTag<double, 1>(), panel, column, factors.data(), done);
  }
  return true;
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(reduce);

bool reduce_panel(View<double> panel, std::size_t first_row, std::size_t* exchanged) {
  return HWY_DYNAMIC_DISPATCH(reduce)(panel, first_row, exchanged);
}

}  // namespace sugar::numeric
#endif
