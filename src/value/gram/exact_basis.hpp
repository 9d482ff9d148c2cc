#pragma once

#include "algebra/gram.hpp"
#include "value/array.hpp"

namespace sugar::gram {

// Plain symbolic matrices, like those of Gram.
struct ExactBasis {
  Array to_standard;
  Array from_standard;
};

// For the exact numbers that the entries stand for. UNABLE if those are not as degenerate as the doubles.
ExactBasis exact_basis(const Gram& gram);

}  // namespace sugar::gram
