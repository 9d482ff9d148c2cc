// Tells the imaginary parts of a function's value from the rounding of complex arithmetic.
#pragma once

#include "algebra/algebra.hpp"
#include "numeric/entries.hpp"
#include "numeric/functions/block_function.hpp"

namespace sugar::numeric {

// A real argument gives a real value exactly when f(conj z) = conj f(z) at its eigenvalues.
void remove_dust_of_real_argument(const ScalarFunction& function, const FunctionReport& report,
                                  Entries<Complex>& value);

// exp(log(a)) is real although log(a) need not be. A tiny imaginary part of the argument is left to show in
// the value, as the complex-step derivative needs.
void remove_dust_of_complex_argument(const Algebra& algebra, const Entries<Complex>& argument,
                                     Entries<Complex>& value);

}  // namespace sugar::numeric
