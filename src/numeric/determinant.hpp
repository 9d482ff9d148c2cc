#pragma once

#include "numeric/engine.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

// The expansion along the first row, with factors in row order, of a square matrix.
template <class T>
Entries<T> determinant(const Engine& engine, const Entries<T>& a);

}  // namespace sugar::numeric
