#pragma once

#include <cstddef>

namespace sugar::numeric {

// The Walsh-Hadamard transform, unscaled and in place, across `rows` rows of `width` doubles each.
// Both counts are powers of two.
void hadamard_transform(double* data, std::size_t rows, std::size_t width);

// to[k ^ shift] = factor * from[k], for a count that is a power of two above the shift.
void copy_shuffled(const double* from, std::size_t shift, double factor, double* to, std::size_t count);

}  // namespace sugar::numeric
