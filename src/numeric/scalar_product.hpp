// Products that are scalars: the checked condition behind every closed form.
#pragma once

#include <optional>

#include "algebra/blade_maps.hpp"
#include "numeric/scalars.hpp"

namespace sugar::numeric {

// A sum in extended precision, with the size of its terms to tell how much of it is rounding of the data.
template <class T>
struct CheckedSum {
  Wide<T> value{};
  long double terms = 0;

  void add(Wide<T> term) {
    value += term;
    terms += std::abs(std::real(term)) + std::abs(std::imag(term));
  }
  bool is_zero_to_rounding() const;
};

// The scalar part of a ~a.
template <class T>
CheckedSum<T> squared_length(const Algebra& algebra, std::span<const T> a);

// The product of a and its image under an involution, or of a and itself, if all its other terms cancel to
// rounding. An element with very many terms is not examined.
template <class T>
std::optional<CheckedSum<T>> product_if_scalar(const Algebra& algebra, std::span<const T> a,
                                               std::optional<BladeMap> involution);

}  // namespace sugar::numeric
