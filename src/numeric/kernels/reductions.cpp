#include "numeric/kernels/reductions.hpp"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/kernels/reductions.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sugar::numeric::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

double sum_magnitudes(const double* data, std::size_t count) {
  const hn::ScalableTag<double> tag;
  const std::size_t lanes = hn::Lanes(tag);
  auto even = hn::Zero(tag);
  auto odd = even;
  std::size_t k = 0;
  for (; k + 2 * lanes <= count; k += 2 * lanes) {
    even = hn::Add(even, hn::Abs(hn::LoadU(tag, data + k)));
    odd = hn::Add(odd, hn::Abs(hn::LoadU(tag, data + k + lanes)));
  }
  double sum = hn::GetLane(hn::SumOfLanes(tag, hn::Add(even, odd)));
  for (; k < count; ++k) sum += std::abs(data[k]);
  return sum;
}

double find_largest(const double* data, std::size_t count) {
  const hn::ScalableTag<double> tag;
  const std::size_t lanes = hn::Lanes(tag);
  const auto zero = hn::Zero(tag);
  auto even = zero;
  auto odd = zero;
  auto faults = zero;  // 0 times a number is NaN unless that is finite, and Max would drop a NaN
  std::size_t k = 0;
  for (; k + 2 * lanes <= count; k += 2 * lanes) {
    const auto first = hn::Abs(hn::LoadU(tag, data + k));
    const auto second = hn::Abs(hn::LoadU(tag, data + k + lanes));
    even = hn::Max(even, first);
    odd = hn::Max(odd, second);
    faults = hn::Or(faults, hn::MulAdd(first, zero, hn::Mul(second, zero)));
  }
  double largest = hn::GetLane(hn::MaxOfLanes(tag, hn::Max(even, odd)));
  double fault = hn::GetLane(hn::SumOfLanes(tag, faults));
  for (; k < count; ++k) {
    largest = std::max(largest, std::abs(data[k]));
    fault += 0 * data[k];
  }
  return fault == 0 ? largest : HUGE_VAL;
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(sum_magnitudes);
HWY_EXPORT(find_largest);

double sum_of_magnitudes(const double* data, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(sum_magnitudes)(data, count);
}

double largest_magnitude(const double* data, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(find_largest)(data, count);
}

}  // namespace sugar::numeric
#endif
