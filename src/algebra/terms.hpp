// The non-zero terms of a coefficient array.
#pragma once

#include <span>

#include "algebra/algebra.hpp"
#include "core/scratch.hpp"

namespace sugar {

template <class T>
struct Term {
  Mask blade;
  T coefficient;
};

template <class T>
List<Term<T>> nonzero_terms(const Algebra& algebra, std::span<const T> a) {
  const BladeOrder& order = algebra.order();
  List<Term<T>> terms;
  for (std::size_t index = 0; index < a.size(); ++index) {
    if (a[index] != T{}) terms.push_back({order.blade(index), a[index]});
  }
  return terms;
}

template <class T>
T with_sign(int sign, const T& x) {
  return sign < 0 ? -x : x;
}

}  // namespace sugar
