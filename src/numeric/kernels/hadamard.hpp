#pragma once

#include "numeric/blocks/view.hpp"

namespace sugar::numeric {

// The Walsh-Hadamard transform, unscaled and in place, across `rows` rows of `width` doubles each.
// Both counts are powers of two.
void hadamard_transform(double* data, std::size_t rows, std::size_t width);

// to(row XOR column, column) = factor * from(row, column), where `parts` doubles make one number. The numbers
// in a column are a power of two, and no fewer than the columns.
void copy_skewed(View<const double> from, std::size_t parts, double factor, View<double> to);

}  // namespace sugar::numeric
