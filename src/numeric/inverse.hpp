// Inverses and linear systems of multivectors and of square matrices of them. Each throws SINGULAR.
#pragma once

#include "numeric/engine.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

template <class T>
Entries<T> inverse(const Engine& engine, const Entries<T>& a);

// inv(a) b
template <class T>
Entries<T> solve(const Engine& engine, const Entries<T>& a, const Entries<T>& b);

}  // namespace sugar::numeric
