// A function of a block whose eigenvalues all lie near one point.
#pragma once

#include "numeric/blocks/block.hpp"
#include "numeric/functions/scalar_function.hpp"

namespace sugar::numeric {

// The value is constant + rest. Keeping them apart keeps a small rest accurate.
struct LocalValue {
  Complex constant;
  Block<Complex> rest;
  double error;  // an estimate, for the body
  double scale;  // the size of the function nearby
};

// f(centre + offset), from a series about the centre.
LocalValue sum_series(const Series& series, const Block<Complex>& offset);

// The same where the eigenvalues, within `radius`, cannot be told from the centre, which may be a singular
// point. Each layer of the offset is known only to within its `noise`.
LocalValue evaluate_at_point(const ScalarFunction& function, Complex centre, double radius,
                             const Block<Complex>& offset, const LayerNorms& noise);

// The most derivatives that a block of this side can need and be given.
std::size_t jordan_depth(std::size_t side, int nulls);

}  // namespace sugar::numeric
