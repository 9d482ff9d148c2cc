#pragma once

#include "core/error.hpp"
#include "core/limits.hpp"
#include "numeric/buffer.hpp"
#include "numeric/scalars.hpp"

namespace sugar::numeric {

// rows * columns * width, or LIMIT.
inline std::size_t coefficient_count(std::size_t rows, std::size_t columns, std::size_t width) {
  constexpr std::size_t kLimit = limits::kCoefficients;
  if (rows > kLimit || columns > kLimit || rows * columns > kLimit || rows * columns * width > kLimit) {
    fail(Status::limit, "a ", rows, "x", columns, " array", width > 1 ? concat(" of ", width, " blades") : "",
         " is too large; the limit is ", kLimit, " coefficients");
  }
  return rows * columns * width;
}

// The coefficients of a matrix of multivectors, entry after entry along the rows. One multivector is 1 x 1.
template <class T>
class Entries {
 public:
  using Coefficient = T;

  Entries(std::size_t rows, std::size_t columns, std::size_t width, Fill fill = Fill::zeros)
      : rows_(rows), columns_(columns), width_(width), data_(coefficient_count(rows, columns, width), fill) {}
  Entries(std::size_t rows, std::size_t columns, std::size_t width, std::span<const T> coefficients)
      : Entries(rows, columns, width, Fill::none) {
    std::copy_n(coefficients.data(), coefficients.size(), data_.data());
  }

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  std::size_t count() const { return rows_ * columns_; }
  std::size_t width() const { return width_; }

  std::span<T> all() { return data_.span(); }
  std::span<const T> all() const { return data_.span(); }
  std::span<T> entry(std::size_t k) { return all().subspan(k * width_, width_); }
  std::span<const T> entry(std::size_t k) const { return all().subspan(k * width_, width_); }
  std::span<T> entry(std::size_t row, std::size_t column) { return entry(row * columns_ + column); }
  std::span<const T> entry(std::size_t row, std::size_t column) const {
    return entry(row * columns_ + column);
  }

  bool are_scalars() const {
    for (std::size_t k = 0; k < count(); ++k) {
      if (!all_zero(entry(k).subspan(1))) return false;
    }
    return true;
  }

  // Adds a multiple of the identity.
  void add_scalar(T scalar) {
    for (std::size_t k = 0; k < std::min(rows_, columns_); ++k) entry(k, k)[0] += scalar;
  }

 private:
  std::size_t rows_;
  std::size_t columns_;
  std::size_t width_;
  Buffer<T> data_;
};

// The same shape, with convert(coefficient) in each place.
template <class T, class Convert>
auto map_coefficients(const Entries<T>& a, Convert convert) {
  Entries<decltype(convert(T{}))> result(a.rows(), a.columns(), a.width(), Fill::none);
  std::ranges::transform(a.all(), result.all().begin(), convert);
  return result;
}

template <class T>
Entries<Complex> to_complex(const Entries<T>& a) {
  return map_coefficients(a, [](T x) { return Complex(x); });
}

}  // namespace sugar::numeric
