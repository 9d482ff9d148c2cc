// Derivatives of multivector fields in flat coordinates, one symbol for each vector. On a matrix they act
// entry by entry. They are DOMAIN in a degenerate algebra, which has no reciprocal basis.
#pragma once

#include "value/array.hpp"

namespace sugar {

// The sum of e^i da/dx_i, over the reciprocal basis.
Array gradient(const Array& a, const Array& coordinates);
// Its part that lowers each grade, and its part that raises it.
Array divergence(const Array& a, const Array& coordinates);
Array curl(const Array& a, const Array& coordinates);

}  // namespace sugar
