#pragma once

#include "value/array.hpp"

namespace sugar {

// A self-contained C99 function, void name(const double* in, double* out), that computes all of a's
// coefficients. With no inputs given, they are a's symbols in the order of their names.
std::string c_code(const Array& a, std::string_view name, const Array* inputs);

}  // namespace sugar
