// Gives symbolic coefficients the shape of numeric ones, so that code which only moves them is written once.
#pragma once

#include "numeric/entries.hpp"
#include "symbolic/scalar.hpp"

namespace sugar::numeric {

template <>
class Entries<symbolic::Scalar> : public symbolic::Matrix {
 public:
  using Coefficient = symbolic::Scalar;

  Entries(symbolic::Matrix matrix) : Matrix(std::move(matrix)) {}
  Entries(std::size_t rows, std::size_t columns, std::size_t width, Fill /*fill*/ = Fill::zeros)
      : Matrix(rows, columns, width, symbolic::Scalars(coefficient_count(rows, columns, width))) {}
  Entries(std::size_t rows, std::size_t columns, std::size_t width, symbolic::Coefficients coefficients)
      : Matrix(rows, columns, width, {coefficients.begin(), coefficients.end()}) {}
};

}  // namespace sugar::numeric
