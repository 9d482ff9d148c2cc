// From doubles and from digits to exact numbers.
#pragma once

#include <complex>

#include "symbolic/graph/node.hpp"

namespace sugar::symbolic {

// For each part, the first that fits: p/q with both at most 100,000, within a relative 1e-14; p*pi/q with
// both at most 1,000, as near; the simplest rational that rounds to it.
Ex exact_value(std::complex<double> z);
// Digits, perhaps with a point, an exponent and a final i or j.
Number decimal_value(std::string_view literal);

}  // namespace sugar::symbolic
