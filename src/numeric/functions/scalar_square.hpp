// Elements s + N in which N squares to a scalar: vectors, simple bivectors, rotors in a plane, translators.
// Every function of one is a + b N.
#pragma once

#include <optional>

#include "algebra/algebra.hpp"
#include "numeric/entries.hpp"
#include "numeric/functions/block_function.hpp"
#include "numeric/scalar_product.hpp"

namespace sugar::numeric {

template <class T>
class ScalarSquare {
 public:
  // Nothing, unless the condition holds.
  static std::optional<ScalarSquare> of(const Algebra& algebra, const Entries<T>& a);

  // Nothing if the angle is so large that its rounding matters.
  std::optional<Entries<T>> exponential() const;
  Entries<Complex> apply(const ScalarFunction& function, FunctionReport& report) const;

 private:
  ScalarSquare(T scalar, Entries<T> rest, CheckedSum<T> square)
      : scalar_(scalar), rest_(std::move(rest)), square_(square) {}

  bool has_exact_root() const;
  template <class U>
  Entries<U> combine(Wide<U> a, Wide<U> b) const;

  T scalar_;
  Entries<T> rest_;
  CheckedSum<T> square_;
};

}  // namespace sugar::numeric
