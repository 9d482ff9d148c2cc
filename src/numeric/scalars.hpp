// The two numeric coefficient types, double and Complex, and what both need.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <complex>
#include <cstdint>
#include <limits>
#include <span>
#include <type_traits>

#include "numeric/kernels/reductions.hpp"

namespace sugar::numeric {

using Complex = std::complex<double>;

template <class T>
inline constexpr bool kIsComplex = std::is_same_v<std::remove_const_t<T>, Complex>;

// The same with more digits, and an exponent that products of doubles cannot overflow.
template <class T>
using Wide = std::conditional_t<kIsComplex<T>, std::complex<long double>, long double>;

inline constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

// Within a factor of sqrt(2) above the modulus, and far cheaper.
inline double magnitude(double x) {
  return std::abs(x);
}
inline double magnitude(Complex z) {
  return std::abs(z.real()) + std::abs(z.imag());
}

inline bool is_finite(Complex z) {
  return std::isfinite(z.real()) && std::isfinite(z.imag());
}

inline double times_power_of_two(double x, int exponent) {
  return std::ldexp(x, exponent);
}
inline Complex times_power_of_two(Complex z, int exponent) {
  return {std::ldexp(z.real(), exponent), std::ldexp(z.imag(), exponent)};
}

// z itself, or its real part where T is real.
template <class T, class Part>
T narrow(std::complex<Part> z) {
  if constexpr (std::is_floating_point_v<T>) {
    return z.real();
  } else {
    return z;
  }
}

// A complex array is an array of twice as many doubles.
template <class T>
auto as_doubles(std::span<T> values) {
  using Double = std::conditional_t<std::is_const_v<T>, const double, double>;
  return std::span<Double>(reinterpret_cast<Double*>(values.data()), values.size() * (kIsComplex<T> ? 2 : 1));
}

// Of the real and imaginary parts; infinite if any is not finite.
template <class T>
double largest_part(std::span<T> values) {
  return largest_magnitude(as_doubles(values).data(), as_doubles(values).size());
}

template <class T>
bool all_finite(std::span<T> values) {
  // The sum is the quicker pass, but may overflow by itself.
  return std::isfinite(sum_of_magnitudes(as_doubles(values).data(), as_doubles(values).size())) ||
         std::isfinite(largest_part(values));
}

template <class T>
bool all_zero(std::span<T> values) {
  return std::ranges::all_of(as_doubles(values), [](double x) { return x == 0; });
}

// Exact unless the result leaves the range of normal doubles.
template <class T>
void scale_by_power_of_two(std::span<T> values, int exponent) {
  if (exponent == 0) return;
  if (std::abs(exponent) < std::numeric_limits<double>::max_exponent - 2) {
    const double factor = std::ldexp(1.0, exponent);
    for (double& x : as_doubles(values)) x *= factor;
  } else {
    for (double& x : as_doubles(values)) x = std::ldexp(x, exponent);
  }
}

}  // namespace sugar::numeric
