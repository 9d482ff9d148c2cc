// The usual product of a library whose signature is chosen at run time.
#pragma once

#include <bit>
#include <vector>

#include "comparison.hpp"

namespace bench {

// In GA(p,q,r), with blades as bit masks: a b = sign (a XOR b).
constexpr int blade_sign(unsigned a, unsigned b, int p, int q) {
  if ((a & b) >> (p + q) != 0) return 0;
  int flips = std::popcount((a & b) >> p);
  for (unsigned later = a >> 1; later != 0; later >>= 1) flips += std::popcount(later & b);
  return flips % 2 == 0 ? 1 : -1;
}

std::vector<signed char> sign_table(int p, int q, int r);
Setup sign_table_products(int p, int q, int r, std::size_t count = 1);

}  // namespace bench
