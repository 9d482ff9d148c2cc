#include "numeric/kernels/small_matrix_product.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/kernels/small_matrix_product.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sugar::numeric::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

bool multiply_matrices(double alpha, View<const double> a, View<const double> b, double beta,
                       View<double> c) {
  constexpr std::size_t kColumns = 4;
  const hn::ScalableTag<double> tag;
  const std::size_t lanes = hn::Lanes(tag);
  if (c.rows % (2 * lanes) != 0 || c.columns % kColumns != 0) return false;
  for (std::size_t top = 0; top < c.rows; top += 2 * lanes) {
    for (std::size_t left = 0; left < c.columns; left += kColumns) {
      hn::Vec<decltype(tag)> sums[2 * kColumns];
      for (auto& sum : sums) sum = hn::Zero(tag);
#pragma GCC unroll 2
      for (std::size_t k = 0; k < a.columns; ++k) {
        const auto upper = hn::LoadU(tag, &a(top, k));
        const auto lower = hn::LoadU(tag, &a(top + lanes, k));
        for (std::size_t j = 0; j < kColumns; ++j) {
          const auto factor = hn::Set(tag, b(k, left + j));
          sums[2 * j] = hn::MulAdd(upper, factor, sums[2 * j]);
          sums[2 * j + 1] = hn::MulAdd(lower, factor, sums[2 * j + 1]);
        }
      }
      for (std::size_t j = 0; j < 2 * kColumns; ++j) {
        double* const place = &c(top + j % 2 * lanes, left + j / 2);
        hn::StoreU(
            hn::MulAdd(sums[j], hn::Set(tag, alpha), beta == 0 ? hn::Zero(tag) : hn::LoadU(tag, place)), tag,
            place);
      }
    }
  }
  return true;
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(multiply_matrices);

bool small_matrix_product(double alpha, View<const double> a, View<const double> b, double beta,
                          View<double> c) {
  return HWY_DYNAMIC_DISPATCH(multiply_matrices)(alpha, a, b, beta, c);
}

}  // namespace sugar::numeric
#endif
