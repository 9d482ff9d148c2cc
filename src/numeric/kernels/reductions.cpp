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
  const auto at = [&](std::size_t vector)
                      HWY_ATTR { return hn::Abs(hn::LoadU(tag, data + k + vector * lanes)); };
  for (; k + 4 * lanes <= count; k += 4 * lanes) {
    even = hn::Add(even, hn::Add(at(0), at(1)));
    odd = hn::Add(odd, hn::Add(at(2), at(3)));
  }
  for (; k + lanes <= count; k += lanes) even = hn::Add(even, at(0));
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

std::size_t count_others_than_zero(const double* data, std::size_t count) {
  const hn::ScalableTag<double> tag;
  std::size_t found = 0;
  std::size_t k = 0;
  for (; k + hn::Lanes(tag) <= count; k += hn::Lanes(tag))
    found += hn::CountTrue(tag, hn::Ne(hn::LoadU(tag, data + k), hn::Zero(tag)));
  return found + std::count_if(data + k, data + count, [](double x) { return x != 0; });
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(sum_magnitudes);
HWY_EXPORT(find_largest);
HWY_EXPORT(count_others_than_zero);

std::size_t count_nonzero(const double* data, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(count_others_than_zero)(data, count);
}

double sum_of_magnitudes(const double* data, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(sum_magnitudes)(data, count);
}

double largest_magnitude(const double* data, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(find_largest)(data, count);
}

}  // namespace sugar::numeric
#endif
