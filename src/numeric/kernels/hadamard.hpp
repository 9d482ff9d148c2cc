#pragma once

#include <cstddef>

namespace sugar::numeric {

// The Walsh-Hadamard transform, unscaled and in place, across `rows` rows of `width` doubles each.
// Both counts are powers of two.
void hadamard_transform(double* data, std::size_t rows, std::size_t width);

}  // namespace sugar::numeric
