// A conformal algebra is the 2 x 2 matrices over its base algebra, with
//   n0 = [0 0; -1 0],   ni = [0 2; 0 0],   e = [e 0; 0 -e] for a base vector e.
// The parts with n0 and with ni keep entries of their own, so a far translation costs no digits, and the
// conjugate transpose is that of the orthonormal basis.
#pragma once

#include "algebra/algebra.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

// An r x c matrix becomes [A B; C D] with r x c quarters, so an element without n0 stays block triangular.
template <class T>
Entries<T> to_vahlen(const Algebra& conformal, const Algebra& base, const Entries<T>& a);
template <class T>
Entries<T> from_vahlen(const Algebra& conformal, const Algebra& base, const Entries<T>& matrix);

}  // namespace sugar::numeric
