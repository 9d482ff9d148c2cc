// Runs products over the caller's arrays, in SIMD.
#pragma once

#include <cstddef>

#include "numeric/batch/tile_program.hpp"

namespace sugar::numeric {

// Item k starts at data[k * stride], so a stride of 0 repeats one item.
template <class T>
struct Items {
  T* data;
  std::size_t stride;

  T* operator[](std::size_t k) const { return data + k * stride; }
  Items from(std::size_t k) const { return {(*this)[k], stride}; }
};

// Stops before the first item that has, or gives, a number that is not finite, and returns how many it did.
// An item's result does not depend on its place or its neighbours.
std::size_t run_tiles(const TileProgram& program, Items<const double> a, Items<const double> b,
                      Items<double> out, std::size_t count);
std::size_t run_tiles(const TileProgram& program, Items<const float> a, Items<const float> b,
                      Items<float> out, std::size_t count);

// A quicker start for matrix_program(4, 4) on neighbouring items, with the same results. It may stop
// anywhere.
std::size_t transform_quadruples(const double* matrix, const double* in, double* out, std::size_t count);
std::size_t transform_quadruples(const float* matrix, const float* in, float* out, std::size_t count);

}  // namespace sugar::numeric
