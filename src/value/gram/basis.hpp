// A Gram algebra keeps its values in the user's basis. Whatever needs a representation, as inverses and
// functions do, goes to the standard basis and back, here and nowhere else.
#pragma once

#include <functional>

#include "value/array.hpp"

namespace sugar::gram {

// From a plain matrix of inner products.
AlgebraRef make(const Array& products, numeric::Method method = numeric::Method::automatic);

inline bool holds(const Array& a) {
  return a.algebra().gram() != nullptr;
}
inline bool holds(const Array& a, const Array& b) {
  return holds(a) || holds(b);
}

// The same coefficients in another algebra of the same size.
Array relabelled(const AlgebraRef& algebra, const Array& a);
// GA(n), whose contractions pair each blade with itself.
AlgebraRef euclidean_of(const AlgebraRef& algebra);

// The plain matrix of inner products, and its outermorphism.
Array matrix_of(const Gram& gram);
Array lowered(const Array& a);

// Whether the result has only blades that products of the operands' blades have. If so, others are cleared.
enum class Blades { generated, any };

Array in_standard_basis(const Array& a, const std::function<Array(const Array&)>& compute,
                        Blades blades = Blades::generated);
Array in_standard_basis(const Array& a, const Array& b,
                        const std::function<Array(const Array&, const Array&)>& compute);

}  // namespace sugar::gram
