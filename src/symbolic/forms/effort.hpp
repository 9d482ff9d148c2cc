// How far an expression is multiplied out before it is left as a graph.
#pragma once

#include "core/limits.hpp"

namespace sugar::symbolic {

struct Effort {
  // Of any one polynomial.
  double terms;
  // Products of two terms, in all.
  double work;
  // Of a polynomial that is factored. A gcd may have twenty times as much.
  long degree;
};

// For the results of inverses and functions, which nobody asked to have simplified.
inline constexpr Effort kSlightEffort{160, 2e5, 32};
// For steps whose outcome decides the form of a result: elimination, and factoring for eigenvalues.
inline constexpr Effort kFairEffort{1500, 2e6, 64};
// For simplify, which tries many forms.
inline constexpr Effort kGreatEffort{20000, 2e7, 128};
// For expand, factor and numden, which are LIMIT beyond it.
inline constexpr Effort kFullEffort{limits::kPolynomialTerms, 2e8, limits::kDegree};

}  // namespace sugar::symbolic
