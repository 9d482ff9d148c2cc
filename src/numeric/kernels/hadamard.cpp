#include "numeric/kernels/hadamard.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/kernels/hadamard.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sugar::numeric::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Several stages at once, on Radix runs of `run` doubles.
template <std::size_t Radix, class Tag>
HWY_INLINE void butterflies(Tag tag, double* data, std::size_t run) {
  for (double* x = data; x < data + run; x += hn::Lanes(tag)) {
    hn::Vec<Tag> values[Radix];
    for (std::size_t k = 0; k < Radix; ++k) values[k] = hn::LoadU(tag, x + k * run);
    for (std::size_t stage = 0; std::size_t{1} << stage < Radix; ++stage) {
      for (std::size_t k = 0; k < Radix; ++k) {
        const std::size_t other = k ^ (std::size_t{1} << stage);
        if (other < k) continue;
        const auto sum = hn::Add(values[k], values[other]);
        values[other] = hn::Sub(values[k], values[other]);
        values[k] = sum;
      }
    }
    for (std::size_t k = 0; k < Radix; ++k) hn::StoreU(values[k], tag, x + k * run);
  }
}

template <std::size_t Radix>
HWY_INLINE void last_stages(double* data, std::size_t run) {
  const hn::ScalableTag<double> full;
  if (run >= hn::Lanes(full)) {
    butterflies<Radix>(full, data, run);
  } else {
    butterflies<Radix>(hn::CappedTag<double, 1>(), data, run);
  }
}

// Depth first, so that the early stages of a large transform stay in cache.
void transform(double* data, std::size_t rows, std::size_t width) {
  if (rows == 2) last_stages<2>(data, width);
  if (rows == 8) last_stages<8>(data, width);
  if (rows < 4 || rows == 8) return;
  const std::size_t run = rows / 4 * width;
  for (std::size_t quarter = 0; rows > 4 && quarter < 4; ++quarter)
    transform(data + quarter * run, rows / 4, width);
  last_stages<4>(data, run);
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(transform);

void hadamard_transform(double* data, std::size_t rows, std::size_t width) {
  HWY_DYNAMIC_DISPATCH(transform)(data, rows, width);
}

}  // namespace sugar::numeric
#endif
