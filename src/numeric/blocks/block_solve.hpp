// Inverses and linear systems of blocks. Only the bodies decide whether there is a solution.
#pragma once

#include "numeric/blocks/block.hpp"

namespace sugar::numeric {

// Each is false, and leaves garbage, if the direct sum `a` is singular to rounding.
template <class S>
[[nodiscard]] bool invert_in_place(Blocks<S>& a);
// Replaces b by inv(a) b and destroys a.
template <class S>
[[nodiscard]] bool solve_in_place(Blocks<S>& a, Blocks<S>& b);

// Replaces b by inv(a) b, where the body of a is taken to be the identity.
template <class S>
void solve_unipotent(const Block<S>& a, Block<S>& b);

}  // namespace sugar::numeric
