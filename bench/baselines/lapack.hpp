// Bare calls of the BLAS and LAPACK on random square matrices. A call that destroys its input copies it
// first.
#pragma once

#include "comparison.hpp"

namespace bench {

Setup zgemm(int side);
Setup zgees(int side);
// getrf and getri.
Setup complex_inverse(int side);
Setup real_inverse(int side);
// Fills a multivector's 2^n x 2^n matrix from a ready table of signs, and calls dgesv for one column.
Setup regular_inverse(int p, int q, int r);

}  // namespace bench
