// An expression at two points at once, x + j y and x - j y, where j is 1 or i. Its values there are
// even + j odd and even - j odd. This is what turns exp(x + i y) into a cosine and a sine.
#pragma once

#include "symbolic/graph/node.hpp"

namespace sugar::symbolic {

struct Pair {
  Ex even;
  Ex odd;
};

// With j = i, functions with branches get real forms where x and y are real. Those have a pole on the cut,
// where the two values are not conjugate.
Pair at_pairs(const Ex& e, std::span<const std::pair<Ex, Pair>> points, bool is_imaginary);

std::vector<Pair> real_and_imaginary_parts(std::span<const Ex> expressions);

// One of the two square roots of something: size, or i size.
struct SquareRoot {
  Ex size;
  bool is_imaginary;
};
// For formulas that are even in the root: sqrt(-t^2) is i t. Where the sign is unknown it goes by looks,
// or by `leans_imaginary`.
SquareRoot either_square_root(const Ex& square, bool leans_imaginary = false);

// f(centre + r) = even + r odd, for both square roots r of `square`. At a square of 0, odd is the derivative.
Pair around(const Ex& f, const Ex& variable, const Ex& centre, const Ex& square,
            bool leans_imaginary = false);

}  // namespace sugar::symbolic
