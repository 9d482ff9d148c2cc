#pragma once

#include <cstddef>

namespace sugar::numeric {

inline constexpr std::size_t kLargestGaussJordanSide = 64;

// Inverts a packed square matrix in place, with partial pivoting. False, leaving garbage, at a zero pivot.
// At these sizes LAPACK spends most of its time between its calls of the BLAS.
bool gauss_jordan_inverse(double* matrix, std::size_t side);

}  // namespace sugar::numeric
