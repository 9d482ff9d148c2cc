// The dense real geometric product for few vectors, in SIMD.
#pragma once

#include <cstdint>
#include <vector>

#include "algebra/algebra.hpp"
#include "numeric/buffer.hpp"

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
  std::vector<std::uint8_t> grades;
  // The indices of the blades that a change of units leaves alone, and of those that it scales as n0 and as
  // ni.
  std::vector<std::uint8_t> unitless;
  std::vector<std::uint8_t> with_n0;
  std::vector<std::uint8_t> with_ni;
  std::vector<Row> rows;
  Buffer<double> signs;  // `size` for each row, and then the magnitudes of them all
};

// `out` may be a or b. An overflow in a pair of terms that the metric drops leaves NaN.
void small_product(const SmallProductTable& table, const double* a, const double* b, double* out);

// The same with every sign taken as +, which bounds the terms of each coefficient.
void small_product_of_magnitudes(const SmallProductTable& table, const double* a, const double* b,
                                 double* out);

}  // namespace sugar::numeric
