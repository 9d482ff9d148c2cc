#pragma once

#include "numeric/engine.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

// The Moore-Penrose inverse of the block matrix in an orthonormal basis. With null vectors, an X with
// A X A = A and X A X = X, or DOMAIN where there is none.
template <class T>
Entries<T> pseudoinverse(const Engine& engine, const Entries<T>& a);

}  // namespace sugar::numeric
