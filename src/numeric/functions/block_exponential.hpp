#pragma once

#include "numeric/blocks/block.hpp"

namespace sugar::numeric {

// Replaces the blocks by exp(shift + blocks) - constant, and returns the constant.
template <class S>
S exponentiate(S shift, Blocks<S>& blocks);

}  // namespace sugar::numeric
