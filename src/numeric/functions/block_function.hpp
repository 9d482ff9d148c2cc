// Any function of a sum of blocks, by the blocked Schur-Parlett method (Davies and Higham, 2003).
#pragma once

#include "numeric/blocks/block.hpp"
#include "numeric/functions/scalar_function.hpp"

namespace sugar::numeric {

struct FunctionReport {
  Complex constant;           // to be added to the blocks
  List<Complex> eigenvalues;  // as they were taken
  double scale = 0;           // the size of the function at and around them
};

// Replaces the blocks by f(shift + blocks) - constant. With `exact`, the eigenvalues carry no rounding.
FunctionReport apply_to_blocks(const ScalarFunction& function, Complex shift, Blocks<Complex>& blocks,
                               bool exact);

}  // namespace sugar::numeric
