// Linear algebra over the algebra. What has no inverse whatever its symbols are is SINGULAR.
#pragma once

#include "symbolic/elements/element.hpp"

namespace sugar::symbolic {

Element inverse(const Element& a);
// inv(a) b
Element solve(const Element& a, const Element& b);
// For the rank that it has when its symbols are in general position.
Element pseudoinverse(const Element& a);
// Along the first row, with the factors in row order.
Element determinant(const Element& a);

}  // namespace sugar::symbolic
