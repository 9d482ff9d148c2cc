// The regular representation: column k of an element's 2^n x 2^n matrix is the element times blade k.
#pragma once

#include "algebra/direct_products.hpp"
#include "numeric/blocks/block.hpp"

namespace sugar::numeric {

// Keeps the first `kept` columns of each entry's matrix. One is enough for a right-hand factor.
template <class T>
Block<T> to_regular(const Algebra& algebra, const Entries<T>& a, std::size_t kept) {
  const std::size_t size = algebra.size();
  if (a.rows() * size > limits::kBlockSide) {
    fail(Status::limit, "the regular matrix would have ", a.rows() * size, " rows; the limit is ",
         limits::kBlockSide);
  }
  Block<T> block(a.rows() * size, a.columns() * kept);
  for (std::size_t k = 0; k < a.count(); ++k) {
    const auto terms = nonzero_terms(algebra, a.entry(k));
    const View<T> matrix = block.body().part(k / a.columns() * size, k % a.columns() * kept, size, kept);
    for (std::size_t column = 0; column < kept; ++column) {
      for_each_in_matrix_column(algebra, terms, column,
                                [&](std::size_t row, T x) { matrix(row, column) += x; });
    }
  }
  return block;
}

template <class T>
Entries<T> from_regular(const Algebra& algebra, const Block<T>& block, std::size_t kept) {
  const std::size_t size = algebra.size();
  Entries<T> a(block.rows() / size, block.columns() / kept, size, Fill::none);
  for (std::size_t k = 0; k < a.count(); ++k) {
    std::copy_n(&block.body()(k / a.columns() * size, k % a.columns() * kept), size, a.entry(k).begin());
  }
  return a;
}

}  // namespace sugar::numeric
