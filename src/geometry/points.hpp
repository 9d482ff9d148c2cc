// Between places in the base space and the points of CGA and PGA. On matrices they act entry by entry.
#pragma once

#include "value/array.hpp"

namespace sugar {

// n0 + x + x^2/2 ni. In CGA(2), push(e1 + e2) is n0 + e1 + e2 + ni.
Array push(const Array& x);
// The base vector of a conformal point of any weight, or the centre of a dual sphere.
Array pull(const Array& point);

// push(x) in CGA and dual(x + the null vector) in PGA. `places` holds base vectors, or plain coordinates: a
// row for each point of the resulting column.
Array make_point(const AlgebraRef& algebra, const Array& places);
// A plain row for each point, of any weight.
Array coordinates(const Array& points);

}  // namespace sugar
