// The definition of an algebra: its vectors and how they multiply.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <tuple>

#include "algebra/blade_order.hpp"
#include "algebra/mask.hpp"
#include "core/lazy.hpp"

namespace sugar {

class Gram;

// GA(p,q,r), or the conformal model of that space, or the algebra of a Gram matrix of that signature.
struct Signature {
  int p = 0;
  int q = 0;
  int r = 0;
  bool conformal = false;
  std::shared_ptr<const Gram> gram = nullptr;

  bool operator==(const Signature& other) const;
};

// Of n x n inner products. The matrix of GA(p,q,r) gives that very algebra.
Signature gram_signature(int vectors, std::span<const double> entries);

// "GA([3,0,1])": the statement that chooses the algebra.
std::string signature_text(const Signature& signature);

class Algebra {
 public:
  explicit Algebra(const Signature& signature);

  const Signature& signature() const { return signature_; }
  int vectors() const { return vectors_; }
  std::size_t size() const { return bit(vectors_); }
  bool is_conformal() const { return signature_.conformal; }
  // Null for a standard basis. Otherwise the products and duals here are those of GA(p,q,r) and not the
  // algebra's own, which value/gram computes.
  const Gram* gram() const { return signature_.gram.get(); }
  bool is_degenerate() const { return null_ != 0; }

  Mask pseudoscalar() const { return low_bits(vectors_); }
  Mask negative_vectors() const { return negative_; }
  // The vectors orthogonal to everything; n0 and ni are not among them.
  Mask null_vectors() const { return null_; }
  // Both are 0 unless the algebra is conformal.
  Mask n0() const { return n0_; }
  Mask ni() const { return ni_; }

  // Built on first use, since it has 2^n entries.
  const BladeOrder& order() const { return order_.get(vectors_); }
  std::size_t grade_start(int grade) const { return sugar::grade_start(vectors_, grade); }
  // For an index or a grade of the user's: ARGUMENT if there is no such. The range is a first index and a
  // count.
  Mask blade_at(std::size_t index) const;
  std::pair<std::size_t, std::size_t> grade_range(int grade) const;
  // How many vectors of an orthonormal basis square to +1, -1 and 0.
  std::tuple<int, int, int> orthonormal_signature() const;

  // The only blade whose product with this one can have a scalar part: n0 and ni trade places.
  Mask partner(Mask blade) const {
    const Mask pair = n0_ | ni_;
    return is_odd(blade & pair) ? blade ^ pair : blade;
  }

  // Calls emit(blade, sign) for each term of the geometric product of two basis blades.
  template <class Emit>
  void multiply_blades(Mask a, Mask b, Emit emit) const {
    if ((a & b & null_) != 0) return;
    if (is_conformal()) {
      multiply_conformal_blades(a, b, emit);
    } else {
      emit(a ^ b, product_sign(a, b, negative_));
    }
  }

  // The coefficient of `term` in the product of a and b.
  int product_coefficient(Mask a, Mask b, Mask term) const {
    int coefficient = 0;
    multiply_blades(a, b, [&](Mask blade, int sign) { coefficient += blade == term ? sign : 0; });
    return coefficient;
  }
  int square(Mask blade) const { return product_coefficient(blade, blade, 0); }

 private:
  // A blade is, up to sign, one of 1, n0, ni, n0^ni times a blade of the base space.
  template <class Emit>
  void multiply_conformal_blades(Mask a, Mask b, Emit& emit) const {
    const Mask pair = n0_ | ni_;
    const Mask base_a = a & ~pair;
    const Mask base_b = b & ~pair;
    const Mask base = base_a ^ base_b;
    const auto ni_to_front = [this](Mask blade, Mask rest) {
      return (blade & ni_) != 0 ? parity_sign(rest) : 1;
    };
    const int sign = product_sign(base_a, base_b, negative_) * ni_to_front(a, base_a) *
                     ni_to_front(b, base_b) * (is_odd(b & pair) ? parity_sign(base_a) : 1);
    const auto term = [&](Mask part, int factor) {
      emit(base | part, sign * factor * ni_to_front(part, base));
    };

    const Mask left = a & pair;
    const Mask right = b & pair;
    if (left == 0 || right == 0) {
      term(left | right, 1);
    } else if (left == pair) {
      term(right == pair ? 0 : right, right == n0_ ? -1 : 1);
    } else if (right == pair) {
      term(left, left == n0_ ? 1 : -1);
    } else if (left != right) {
      term(0, -1);
      term(pair, left == n0_ ? 1 : -1);
    }
  }

  Signature signature_;
  int vectors_ = 0;
  Mask negative_ = 0;
  Mask null_ = 0;
  Mask n0_ = 0;
  Mask ni_ = 0;
  Lazy<BladeOrder> order_;
};

}  // namespace sugar
