#pragma once

#include "numeric/blocks/block.hpp"

namespace sugar::numeric {

// Replaces the blocks by exp(shift + blocks) - constant, and returns the constant. Scaling and squaring, with
// the scaling chosen from norms of powers (Al-Mohy and Higham, 2009) and the Taylor polynomial summed in
// groups of four terms (Paterson and Stockmeyer, 1973).
template <class S>
S exponentiate(S shift, Blocks<S>& blocks);

}  // namespace sugar::numeric
