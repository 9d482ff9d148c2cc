// The geometric product. An overflow leaves infinity or NaN for the caller to find.
#pragma once

#include "numeric/engine.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

// Of two multivectors. `out` must not overlap them.
template <class T>
void multiply(const Engine& engine, std::span<const T> a, std::span<const T> b, std::span<T> out);

// Of two matrices whose shapes fit.
template <class T>
Entries<T> multiply(const Engine& engine, const Entries<T>& a, const Entries<T>& b);

}  // namespace sugar::numeric
