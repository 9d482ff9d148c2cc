// Functions of a multivector or a square matrix of them. On plain arrays they act entry by entry, as in
// Matlab.
#pragma once

#include <functional>

#include "core/function_names.hpp"
#include "value/array.hpp"

namespace sugar {

Array elementary(Elementary function, const Array& a);

// callback(z, order) is that derivative at z; without `has_derivatives` the order is always 0.
// A plain square matrix is taken as a matrix here.
Array apply(const Array& a, std::function<Complex(Complex, std::size_t)> callback, bool has_derivatives);

// The same for a function that is a formula in one symbol.
Array apply_formula(const Array& a, const Array& formula, const Array& variable);

// A whole exponent multiplies; any other gives the principal power.
Array power(const Array& a, Complex exponent);
// One of the two must be a scalar.
Array power(const Array& base, const Array& exponent);
// Of plain arrays.
Array power_entries(const Array& base, const Array& exponent);

}  // namespace sugar
