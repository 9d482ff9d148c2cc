// The dense real geometric product for few vectors, in SIMD.
#pragma once

#include <hwy/aligned_allocator.h>

#include <cstdint>
#include <vector>

#include "algebra/algebra.hpp"

namespace sugar::numeric {

// With blades in the order of their masks, one blade times b is b with its index XORed by a constant, times a
// row of signs. In a conformal algebra a blade with n0 or ni has a second such row.
struct SmallProductTable {
  struct Row {
    std::uint8_t factor;  // the index in a
    std::uint8_t shift;
  };

  explicit SmallProductTable(const Algebra& algebra);

  std::size_t size;
  std::vector<std::uint8_t> index_of_mask;
  std::vector<Row> rows;
  hwy::AlignedFreeUniquePtr<double[]> signs;  // NOLINT(modernize-avoid-c-arrays): `size` for each row
};

// `out` may be a or b. An overflow in a pair of terms that the metric drops leaves NaN.
void small_product(const SmallProductTable& table, const double* a, const double* b, double* out);

}  // namespace sugar::numeric
