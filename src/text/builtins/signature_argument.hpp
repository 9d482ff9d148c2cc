#pragma once

#include "text/builtins/builtin.hpp"

namespace sugar {

// [p,q,r] from the arguments first to end - 1, as one row or one by one. What is left out is 0.
Signature signature_argument(const Call& call, std::size_t first, std::size_t end);

}  // namespace sugar
