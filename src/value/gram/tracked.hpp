#pragma once

#include "numeric/scalars.hpp"

namespace sugar::gram {

// A number in extended precision, with the size of the terms that made it. What has cancelled to rounding can
// then be told from what is small.
template <class T>
struct Tracked {
  numeric::Wide<T> value{};
  long double terms = 0;

  static Tracked of(T x) { return {numeric::Wide<T>(x), std::abs(std::real(x)) + std::abs(std::imag(x))}; }
  T rounded(long double tolerance) const {
    return std::abs(std::real(value)) + std::abs(std::imag(value)) <= tolerance * terms
               ? T{}
               : static_cast<T>(value);
  }

  bool operator==(const Tracked&) const = default;
  Tracked operator-() const { return {-value, terms}; }
  Tracked operator*(const Tracked& other) const { return {value * other.value, terms * other.terms}; }
  friend Tracked operator*(long double weight, const Tracked& x) {
    return {weight * x.value, std::abs(weight) * x.terms};
  }
  Tracked& operator+=(const Tracked& other) {
    value += other.value;
    terms += other.terms;
    return *this;
  }
};

// Of sums whose data are exact, and of those whose data were rounded to doubles.
inline constexpr long double kWideRounding = 16 * std::numeric_limits<long double>::epsilon();
inline constexpr long double kDoubleRounding = 2 * numeric::kEpsilon;

}  // namespace sugar::gram
