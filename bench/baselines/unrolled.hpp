// What a compile-time library generates: one straight run of multiplications for one signature.
#pragma once

#include "comparison.hpp"

namespace bench {

// Each does `count` products of neighbours in arrays.
Setup unrolled_euclidean(std::size_t count);   // GA(3,0,0)
Setup unrolled_projective(std::size_t count);  // GA(3,0,1)
Setup unrolled_conformal(std::size_t count);   // GA(4,1,0)
Setup unrolled_motors(std::size_t count);      // the even blades of GA(3,0,1), in floats

}  // namespace bench
