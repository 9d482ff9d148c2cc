// A baseline: GiNaC's own solver on the regular matrix of a generic element of GA(n,0,0). Prints the seconds.
#include <ginac/ex.h>
#include <ginac/matrix.h>
#include <ginac/operators.h>
#include <ginac/symbol.h>

#include <bit>
#include <chrono>
#include <cstdio>
#include <cstdlib>

int main(int count, char** arguments) {
  if (count != 2) return 2;
  const unsigned size = 1U << std::atoi(arguments[1]);
  GiNaC::matrix regular(size, size);
  GiNaC::matrix unknowns(size, 1);
  GiNaC::matrix one(size, 1);
  one(0, 0) = 1;
  for (unsigned a = 0; a < size; ++a) {
    const GiNaC::symbol coefficient;
    unknowns(a, 0) = GiNaC::symbol();
    for (unsigned b = 0; b < size; ++b) {
      int swaps = 0;
      for (unsigned rest = a >> 1U; rest != 0; rest >>= 1U) swaps += std::popcount(rest & b);
      regular(a ^ b, b) = swaps % 2 == 0 ? GiNaC::ex(coefficient) : -coefficient;
    }
  }
  const auto start = std::chrono::steady_clock::now();
  const GiNaC::matrix inverse = regular.solve(unknowns, one);
  std::printf("%g\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  return inverse.rows() == size ? 0 : 1;
}
