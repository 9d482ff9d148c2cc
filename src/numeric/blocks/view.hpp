#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <type_traits>

#include "numeric/scalars.hpp"

namespace sugar::numeric {

// A column-major matrix in memory that someone else owns.
template <class S>
struct View {
  S* data;
  std::size_t rows;
  std::size_t columns;
  std::size_t stride;

  S& operator()(std::size_t row, std::size_t column) const { return data[column * stride + row]; }
  std::span<S> column(std::size_t k) const { return {data + k * stride, rows}; }
  View part(std::size_t row, std::size_t column, std::size_t height, std::size_t width) const {
    return {data + column * stride + row, height, width, stride};
  }
  View square(std::size_t first, std::size_t side) const { return part(first, first, side, side); }
  operator View<const S>() const { return {data, rows, columns, stride}; }
};

// As a parameter it leaves S to be deduced from the output, and so accepts a writable view.
template <class S>
using Input = std::type_identity_t<View<const S>>;

// The largest column sum of magnitudes, which bounds every eigenvalue.
template <class S>
double one_norm(View<S> a) {
  double norm = 0;
  for (std::size_t k = 0; k < a.columns; ++k) {
    const auto column = as_doubles(a.column(k));
    const double sum = sum_of_magnitudes(column.data(), column.size());
    norm = std::isnan(sum) ? kInfinity : std::max(norm, sum);
  }
  return norm;
}

template <class S>
void copy(Input<S> from, View<S> to) {
  for (std::size_t k = 0; k < from.columns; ++k)
    std::copy_n(from.column(k).data(), from.rows, to.column(k).data());
}

template <class S>
void clear(View<S> a) {
  for (std::size_t k = 0; k < a.columns; ++k) std::ranges::fill(a.column(k), S{});
}

}  // namespace sugar::numeric
