// Passes over arrays of doubles, in SIMD.
#pragma once

#include <cstddef>

namespace sugar::numeric {

// Both are NaN or infinite if any number is.
double sum_of_magnitudes(const double* data, std::size_t count);
double largest_magnitude(const double* data, std::size_t count);

std::size_t count_nonzero(const double* data, std::size_t count);

}  // namespace sugar::numeric
