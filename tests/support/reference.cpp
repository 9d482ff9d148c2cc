#include "support/reference.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace {

using Numbers = std::vector<double>;  // by the bit mask of the blade

// By grade, then lexicographically.
std::vector<unsigned> masks_in_order(int vectors) {
  std::vector<unsigned> masks(1U << vectors);
  std::iota(masks.begin(), masks.end(), 0);
  std::ranges::sort(masks, [](unsigned a, unsigned b) {
    if (std::popcount(a) != std::popcount(b)) return std::popcount(a) < std::popcount(b);
    return a != b && (a >> std::countr_zero(a ^ b) & 1) != 0;
  });
  return masks;
}

double sign_of_passing(unsigned blade, int vector) {
  return __builtin_parity(blade & ((1U << vector) - 1)) == 0 ? 1 : -1;
}

// With A = x + v ^ y, where x and y lack the vector v: A B = x B + v (y B) - (v . y) B.
Numbers product(const Space& space, Numbers a, const Numbers& b, int vector) {
  Numbers result(b.size());
  if (vector == space.vectors()) {
    std::ranges::transform(b, result.begin(), [&](double x) { return a[0] * x; });
    return result;
  }
  const Numbers& gram = space.gram[vector];
  Numbers x(a.size() / 2);
  Numbers y(a.size() / 2);
  for (unsigned k = 0; k < a.size(); ++k) (k % 2 == 0 ? x : y)[k / 2] = a[k];
  for (int later = 0; vector + 1 + later < space.vectors(); ++later) {
    for (unsigned k = 0; k < y.size(); ++k) {
      if ((k >> later & 1) != 0)
        x[k ^ 1U << later] -= gram[vector + 1 + later] * sign_of_passing(k, later) * y[k];
    }
  }
  result = product(space, x, b, vector + 1);
  const Numbers rest = product(space, y, b, vector + 1);
  for (int other = 0; other < space.vectors(); ++other) {
    for (unsigned k = 0; (other == vector || gram[other] != 0) && k < b.size(); ++k) {
      const double factor = (k >> other & 1) != 0 ? gram[other] : other == vector ? 1 : 0;
      result[k ^ 1U << other] += factor * sign_of_passing(k, other) * rest[k];
    }
  }
  return result;
}

sugar::Multivector real_product(const Space& space, const sugar::Multivector& a,
                                const sugar::Multivector& b) {
  const std::vector<unsigned> masks = masks_in_order(space.vectors());
  const auto by_mask = [&](const Numbers& ordered) {
    Numbers numbers(masks.size());
    for (size_t k = 0; k < masks.size(); ++k) numbers[masks[k]] = ordered[k];
    return numbers;
  };
  const Numbers result = product(space, by_mask(a.coefficients()), by_mask(b.coefficients()), 0);
  Numbers ordered(masks.size());
  std::ranges::transform(masks, ordered.begin(), [&](unsigned mask) { return result[mask]; });
  return {space.algebra, ordered};
}

}  // namespace

sugar::Multivector reference_product(const Space& space, const sugar::Multivector& a,
                                     const sugar::Multivector& b) {
  if (a.is_real() && b.is_real()) return real_product(space, a, b);
  const auto re = real_product(space, real(a), real(b)) - real_product(space, imag(a), imag(b));
  const auto im = real_product(space, real(a), imag(b)) + real_product(space, imag(a), real(b));
  std::vector<std::complex<double>> sum(space.algebra.blade_count());
  for (size_t k = 0; k < sum.size(); ++k) sum[k] = {re[k], im[k]};
  return sugar::Multivector::complex(space.algebra, sum);
}
