#pragma once

#include <deque>

#include "symbolic/elements/element.hpp"

namespace sugar::symbolic {

// The powers of a square element, and a polynomial that it satisfies. All of it is done in the algebra and
// with no division, so a formula holds wherever the value exists.
class Characteristic {
 public:
  explicit Characteristic(const Element& a) : powers_{a.diagonal(1), a} {}

  const Element& power(std::size_t exponent);
  // Monic, from the constant term up. Its roots are the eigenvalues and no others. It is the characteristic
  // polynomial of the smallest representation that does, which is far below 2^n for most elements in use.
  Exs polynomial();
  // The one that has this degree, if the element were a matrix of that side.
  Exs polynomial_of_degree(std::size_t degree);
  // With half of the powers and one more product.
  Element value_of(std::span<const Ex> polynomial);

 private:
  const Ex& mean_eigenvalue_power(std::size_t exponent);
  bool is_satisfied(const Exs& polynomial);

  std::deque<Element> powers_;
  std::deque<Ex> means_ = {1};
};

}  // namespace sugar::symbolic
