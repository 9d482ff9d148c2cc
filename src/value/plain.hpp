// What only plain arrays do.
#pragma once

#include "value/array.hpp"

namespace sugar {

// ARGUMENT for anything but one real scalar, and for a fraction; `role` starts the message.
double real_number(const Array& a, std::string_view role);
int whole_number(double x, std::string_view role);

// first, first + step, ... up to last, forgiving rounding at the end.
Array range(double first, double step, double last);

// The Euclidean length of a row or column, or the largest singular value of a matrix.
Array norm(const Array& a);
// Conjugates its first argument.
Array dot(const Array& a, const Array& b);
Array cross(const Array& a, const Array& b);

}  // namespace sugar
