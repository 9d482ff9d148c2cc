// Primary matrix functions of multivectors and of square matrices of them.
#pragma once

#include "numeric/engine.hpp"
#include "numeric/entries.hpp"
#include "numeric/functions/scalar_function.hpp"

namespace sugar::numeric {

// Where the true value is real, every imaginary part is exactly 0.
template <class T>
Entries<Complex> apply_function(const Engine& engine, const ScalarFunction& function, const Entries<T>& a);

template <class T>
Entries<T> exponential(const Engine& engine, const Entries<T>& a);

}  // namespace sugar::numeric
