// The products of a Gram algebra. Where that is cheap they are taken in the user's own basis, so that
// e1*e2 is exactly its entry plus e12, and formulas hold no roots.
#pragma once

#include "algebra/blade_maps.hpp"
#include "algebra/direct_products.hpp"
#include "value/gram/basis.hpp"

namespace sugar::gram {

Array multiply_entries(const Array& a, const Array& b);
// Of matrices whose shapes fit.
Array multiply(const Array& a, const Array& b);
// Any but the outer product, which has no metric.
Array contraction(GradedProduct kind, const Array& a, const Array& b);
// The dual or the undual, if the metric is not degenerate.
Array dual(const Array& a, BladeMap map);
Array vee(const Array& a, const Array& b);

Array length(const Array& a);
Array normalize(const Array& a);
Array regular_matrix(const Array& a);

}  // namespace sugar::gram
