// Copies that put a spinor block's numbers in their places, in SIMD.
#pragma once

#include "numeric/blocks/view.hpp"

namespace sugar::numeric {

// to(row XOR column, column) = factor * from(row, column), where `parts` doubles make one number. The numbers
// in a column are a power of two, and no fewer than the columns.
void copy_skewed(View<const double> from, std::size_t parts, double factor, View<double> to);

// Completes each tile [A -conj(B); B conj(A)] from its left half, whose quarters have this side.
void fill_right_halves(View<Complex> c, std::size_t half);

}  // namespace sugar::numeric
