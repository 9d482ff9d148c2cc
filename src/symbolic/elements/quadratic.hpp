#pragma once

#include "symbolic/elements/element.hpp"

namespace sugar::symbolic {

bool commute(const Algebra& algebra, Mask a, Mask b);

// f(c + b) for one multivector, where c and b^2 are scalars, or are scalars plus multiples of one element
// that commutes with b and has a scalar square. That is so for every element of three vectors, and for every
// bivector of five. Nothing for other elements.
std::optional<Element> by_square_roots(const Ex& f, const Ex& z, const Element& a);

}  // namespace sugar::symbolic
