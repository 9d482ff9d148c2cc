#pragma once

#include "numeric/blocks/view.hpp"

namespace sugar::numeric {

// c = alpha a b + beta c, where beta is 0 or 1. False, with nothing done, unless c fills whole vectors.
bool small_matrix_product(double alpha, View<const double> a, View<const double> b, double beta,
                          View<double> c);

}  // namespace sugar::numeric
