// Blades as subspaces. Nothing here depends on the metric.
#pragma once

#include "value/array.hpp"

namespace sugar {

inline constexpr double kBladeTolerance = 1e-10;

// Why this is no blade, within a tolerance relative to its largest coefficient; empty if it is one.
// 0 is none, and any other scalar is.
std::string blade_fault(const Array& a, double tolerance);
bool is_blade(const Array& a, double tolerance);

// The others are DOMAIN for what is no blade.
// A row of vectors whose outer product is the blade; a scalar is its own one factor.
Array factorize(const Array& blade);
// The largest common subspace, and the smallest that holds both. Their scales and signs mean nothing.
Array meet(const Array& a, const Array& b);
Array join(const Array& a, const Array& b);

}  // namespace sugar
