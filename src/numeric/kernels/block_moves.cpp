#include "numeric/kernels/block_moves.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/kernels/block_moves.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sugar::numeric::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void skew(View<const double> from, std::size_t parts, double factor, View<double> to) {
  const hn::ScalableTag<double> tag;
  const hn::RebindToSigned<decltype(tag)> index_tag;
  const std::size_t lanes = hn::Lanes(tag);

  const auto scale = hn::Set(tag, factor);
  for (std::size_t column = 0; column < from.columns; ++column) {
    const double* const source = &from(0, column);
    double* const target = &to(0, column);
    if (from.rows < lanes) {
      for (std::size_t k = 0; k < from.rows; ++k) target[k] = factor * source[k ^ (column * parts)];
      continue;
    }
    const std::size_t within = column * parts % lanes;
    const std::size_t between = column * parts - within;
    const auto order = hn::IndicesFromVec(
        tag, hn::Xor(hn::Iota(index_tag, 0), hn::Set(index_tag, static_cast<std::int64_t>(within))));
    for (std::size_t k = 0, rows = from.rows; k < rows; k += lanes) {
      hn::StoreU(hn::Mul(hn::TableLookupLanes(hn::LoadU(tag, source + (k ^ between)), order), scale), tag,
                 target + k);
    }
  }
}

void mirror(View<Complex> c, std::size_t half) {
  const hn::ScalableTag<double> tag;
  const std::size_t lanes = hn::Lanes(tag);
  const auto conjugating = hn::OddEven(hn::Set(tag, -1.0), hn::Set(tag, 1.0));
  for (std::size_t column = 0; column < c.columns; ++column) {
    for (std::size_t top = 0; (column & half) != 0 && top < c.rows; top += 2 * half) {
      const Complex* const from = &c(top, column - half);
      Complex* const to = &c(top, column);
      std::size_t k = 0;
      for (; lanes > 1 && k + lanes / 2 <= half; k += lanes / 2) {
        const auto conjugate = [&](std::size_t row) HWY_ATTR {
          return hn::Mul(hn::LoadU(tag, reinterpret_cast<const double*>(from + row)), conjugating);
        };
        hn::StoreU(hn::Neg(conjugate(half + k)), tag, reinterpret_cast<double*>(to + k));
        hn::StoreU(conjugate(k), tag, reinterpret_cast<double*>(to + half + k));
      }
      for (; k < half; ++k) {
        to[k] = -std::conj(from[half + k]);
        to[half + k] = std::conj(from[k]);
      }
    }
  }
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(mirror);
HWY_EXPORT(skew);

void copy_skewed(View<const double> from, std::size_t parts, double factor, View<double> to) {
  HWY_DYNAMIC_DISPATCH(skew)(from, parts, factor, to);
}

void fill_right_halves(View<Complex> c, std::size_t half) {
  HWY_DYNAMIC_DISPATCH(mirror)(c, half);
}

}  // namespace sugar::numeric
#endif
