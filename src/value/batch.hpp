// Operations on many multivectors in the caller's own arrays.
#pragma once

#include "value/array.hpp"

namespace sugar {

// out[k] = a[k] b[k] for `count` dense multivectors. `out` may be a or b, and is untouched on failure.
void multiply_batch(const Engine& engine, const double* a, const double* b, double* out, std::size_t count);

}  // namespace sugar
