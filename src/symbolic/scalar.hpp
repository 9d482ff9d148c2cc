// Exact and symbolic coefficients as the rest of the library holds them: opaque, immutable and shared.
#pragma once

#include <memory>
#include <span>
#include <vector>

namespace sugar::symbolic {

// Copying one takes no lock; dropping its last copy takes the backend's.
class Scalar {
 public:
  struct Stored;

  // Zero.
  Scalar() = default;
  explicit Scalar(std::shared_ptr<const Stored> stored) : stored_(std::move(stored)) {}

  // Null for zero.
  const Stored* stored() const { return stored_.get(); }
  // Whether they are copies of one another. Backend::are_zero compares values.
  bool operator==(const Scalar&) const = default;

 private:
  std::shared_ptr<const Stored> stored_;
};

using Scalars = std::vector<Scalar>;
using Coefficients = std::span<const Scalar>;

// The coefficients of a matrix of multivectors, entry after entry along the rows.
class Matrix {
 public:
  Matrix(std::size_t rows, std::size_t columns, std::size_t width, Scalars coefficients)
      : rows_(rows), columns_(columns), width_(width), data_(std::move(coefficients)) {}

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  std::size_t count() const { return rows_ * columns_; }
  std::size_t width() const { return width_; }

  std::span<Scalar> all() { return data_; }
  Coefficients all() const { return data_; }
  std::span<Scalar> entry(std::size_t k) { return all().subspan(k * width_, width_); }
  Coefficients entry(std::size_t k) const { return all().subspan(k * width_, width_); }
  std::span<Scalar> entry(std::size_t row, std::size_t column) { return entry(row * columns_ + column); }
  Coefficients entry(std::size_t row, std::size_t column) const { return entry(row * columns_ + column); }

  bool are_scalars() const {
    for (std::size_t k = 0; k < data_.size(); ++k) {
      if (k % width_ != 0 && data_[k] != Scalar()) return false;
    }
    return true;
  }

 private:
  std::size_t rows_;
  std::size_t columns_;
  std::size_t width_;
  Scalars data_;
};

}  // namespace sugar::symbolic
