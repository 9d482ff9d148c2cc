#include "numeric/kernels/hadamard.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/kernels/hadamard.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sugar::numeric::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Two stages at once, on four runs of `run` doubles.
template <class Tag>
HWY_INLINE void butterflies(Tag tag, double* data, std::size_t run) {
  for (double* x = data; x < data + run; x += hn::Lanes(tag)) {
    const auto first = hn::LoadU(tag, x);
    const auto second = hn::LoadU(tag, x + run);
    const auto third = hn::LoadU(tag, x + 2 * run);
    const auto fourth = hn::LoadU(tag, x + 3 * run);
    const auto low_sum = hn::Add(first, second);
    const auto low_difference = hn::Sub(first, second);
    const auto high_sum = hn::Add(third, fourth);
    const auto high_difference = hn::Sub(third, fourth);
    hn::StoreU(hn::Add(low_sum, high_sum), tag, x);
    hn::StoreU(hn::Add(low_difference, high_difference), tag, x + run);
    hn::StoreU(hn::Sub(low_sum, high_sum), tag, x + 2 * run);
    hn::StoreU(hn::Sub(low_difference, high_difference), tag, x + 3 * run);
  }
}

// Depth first, so that the early stages of a large transform stay in cache.
void transform(double* data, std::size_t rows, std::size_t width) {
  if (rows == 2) {
    for (double* x = data; x < data + width; ++x) {
      const double first = x[0];
      x[0] = first + x[width];
      x[width] = first - x[width];
    }
  }
  if (rows < 4) return;
  const std::size_t run = rows / 4 * width;
  for (std::size_t quarter = 0; rows > 4 && quarter < 4; ++quarter)
    transform(data + quarter * run, rows / 4, width);
  const hn::ScalableTag<double> full;
  if (run >= hn::Lanes(full)) {
    butterflies(full, data, run);
  } else {
    butterflies(hn::CappedTag<double, 1>(), data, run);
  }
}

void shuffle(const double* from, std::size_t shift, double factor, double* to, std::size_t count) {
  const hn::ScalableTag<double> tag;
  const hn::RebindToSigned<decltype(tag)> index_tag;
  const std::size_t lanes = hn::Lanes(tag);
  if (count < lanes) {
    for (std::size_t k = 0; k < count; ++k) to[k ^ shift] = factor * from[k];
    return;
  }
  const std::size_t within = shift % lanes;
  const auto order = hn::IndicesFromVec(
      tag, hn::Xor(hn::Iota(index_tag, 0), hn::Set(index_tag, static_cast<std::int64_t>(within))));
  for (std::size_t k = 0; k < count; k += lanes) {
    const auto values = hn::TableLookupLanes(hn::LoadU(tag, from + (k ^ shift ^ within)), order);
    hn::StoreU(hn::Mul(values, hn::Set(tag, factor)), tag, to + k);
  }
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(transform);
HWY_EXPORT(shuffle);

void copy_shuffled(const double* from, std::size_t shift, double factor, double* to, std::size_t count) {
  HWY_DYNAMIC_DISPATCH(shuffle)(from, shift, factor, to, count);
}

void hadamard_transform(double* data, std::size_t rows, std::size_t width) {
  HWY_DYNAMIC_DISPATCH(transform)(data, rows, width);
}

}  // namespace sugar::numeric
#endif
