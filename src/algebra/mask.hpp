// A basis blade is a set of basis vectors: bit k stands for vector k.
#pragma once

#include <bit>
#include <cstdint>

namespace sugar {

using Mask = std::uint32_t;

struct SignedBlade {
  Mask blade;
  int sign;
};

constexpr Mask bit(int k) {
  return Mask{1} << k;
}
constexpr Mask low_bits(int count) {
  return bit(count) - 1;
}
constexpr int grade_of(Mask blade) {
  return std::popcount(blade);
}
constexpr bool is_odd(Mask blade) {
  return __builtin_parity(blade) != 0;
}
constexpr int parity_sign(Mask blade) {
  return is_odd(blade) ? -1 : 1;
}

// Bit k is set if vector k passes an odd number of a's vectors on its way into order from the right.
constexpr Mask crossings(Mask a) {
  a >>= 1;
  for (int shift = 1; shift < 32; shift *= 2) a ^= a >> shift;
  return a;
}

// The sign of sorting the vectors of a, followed by those of b.
constexpr int reorder_sign(Mask a, Mask b) {
  return parity_sign(crossings(a) & b);
}

// The sign in `a b = sign (a XOR b)`, for orthogonal vectors of which those in `negative` square to -1.
constexpr int product_sign(Mask a, Mask b, Mask negative) {
  return parity_sign((crossings(a) ^ (a & negative)) & b);
}

// Visits the subsets of `set`, itself and the empty one too, in rising order.
template <class Visit>
constexpr void for_each_subset(Mask set, Visit visit) {
  Mask subset = 0;
  do {
    visit(subset);
    subset = (subset - set) & set;
  } while (subset != 0);
}

}  // namespace sugar
