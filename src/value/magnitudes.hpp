// Sizes, parts and comparisons of coefficients. On matrices they act entry by entry.
#pragma once

#include "value/array.hpp"

namespace sugar {

inline constexpr double kCleanTolerance = 1e-12;
inline constexpr double kApproxTolerance = 1e-9;

// sqrt(abs(<a ~a>_0)), as plain numbers.
Array length(const Array& a);
Array normalize(const Array& a);

Array absolute(const Array& a);
Array real_part(const Array& a);
Array imaginary_part(const Array& a);
Array complex_conjugate(const Array& a);
// Of all coefficients' moduli.
double largest_coefficient(const Array& a);

// Zeroes real and imaginary parts below tolerance * max(1, the largest coefficient).
Array clean(const Array& a, double tolerance);

// Plain ones and zeros.
Array equal_entries(const Array& a, const Array& b);
// False if the shapes differ.
bool is_equal(const Array& a, const Array& b);
// No coefficient differs by more than tolerance * max(1, the largest coefficient of either).
// Values with symbols must be equal.
bool is_approx(const Array& a, const Array& b, double tolerance);

}  // namespace sugar
