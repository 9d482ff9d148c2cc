#pragma once

#include "value/array.hpp"

namespace sugar {

// Extends a linear map to blades by the outer product. Column k of the plain n x n matrix is the image of
// vector k. On a matrix of multivectors it acts entry by entry.
Array outermorphism(const Array& map, const Array& a);

}  // namespace sugar
