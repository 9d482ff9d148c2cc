// Between vectors of the base space and conformal points. On matrices they act entry by entry.
#pragma once

#include "value/array.hpp"

namespace sugar {

// n0 + x + x^2/2 ni. In CGA(2), push(e1 + e2) is n0 + e1 + e2 + ni.
Array push(const Array& x);
// The base vector of a point of any weight, or the centre of a dual sphere.
Array pull(const Array& point);

}  // namespace sugar
