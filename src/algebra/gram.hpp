// A symmetric matrix of inner products, and a standard basis for it: orthonormal, or with n0 and ni.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "algebra/mask.hpp"

namespace sugar {

class Gram {
 public:
  // One step towards an orthogonal basis: `vector` gains `sign` times `other`; or, with the sign 0, all the
  // others are made orthogonal to it.
  struct Step {
    int vector;
    int other;
    int sign;
  };

  // Row after row. ARGUMENT unless it is symmetric and finite.
  Gram(int vectors, std::span<const double> entries);

  int vectors() const { return vectors_; }
  const std::vector<double>& entries() const { return entries_; }
  double operator()(int row, int column) const { return entries_[row * vectors_ + column]; }
  // "[2,1;1,2]"
  std::string text() const;
  // The blade times itself, which is a scalar.
  double square(Mask blade) const;
  // Those of `within` that inner products link to its lowest vector.
  Mask linked_vectors(Mask within) const;

  // Of the standard basis: how many vectors square to +1, -1 and 0, besides n0 and ni if it has them.
  int positive() const { return positive_; }
  int negative() const { return negative_; }
  int null() const { return vectors_ - positive_ - negative_ - (has_null_pair_ ? 2 : 0); }
  bool has_null_pair() const { return has_null_pair_; }

  // Column k of the first holds vector k in the standard basis; the second is its inverse.
  const std::vector<long double>& to_standard() const { return to_standard_; }
  const std::vector<long double>& from_standard() const { return from_standard_; }
  // Whether they only reorder vectors and change signs; and whether they do nothing.
  bool is_relabelling() const { return is_relabelling_; }
  bool is_standard() const { return is_standard_; }

  // The way there, to be gone again in exact arithmetic. After the steps, standard vector k is a multiple of
  // the vector order()[k].
  const std::vector<Step>& steps() const { return steps_; }
  const std::vector<int>& order() const { return order_; }

 private:
  void find_standard_basis();

  int vectors_;
  std::vector<double> entries_;
  int positive_ = 0;
  int negative_ = 0;
  bool has_null_pair_ = false;
  bool is_relabelling_ = false;
  bool is_standard_ = false;
  std::vector<long double> to_standard_;
  std::vector<long double> from_standard_;
  std::vector<Step> steps_;
  std::vector<int> order_;
};

}  // namespace sugar
