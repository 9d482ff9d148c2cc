// How an algebra stands for a space: CGA adds n0 and ni to the base vectors, PGA one null vector.
#pragma once

#include "value/array.hpp"

namespace sugar {

class Model {
 public:
  // The values are bits, so that a function can ask for several.
  enum Kind { plain = 1, projective = 2, conformal = 4 };

  // ARGUMENT unless the algebra is of one of these kinds; `name` is the function that the messages name.
  Model(std::string_view name, AlgebraRef algebra, int kinds);
  // ARGUMENT unless every base vector squares to +1.
  static Model euclidean(std::string_view name, AlgebraRef algebra, int kinds);

  const AlgebraRef& algebra_ref() const { return algebra_; }
  std::string_view name() const { return name_; }
  bool is(Kind kind) const { return kind_ == kind; }
  std::size_t dimension() const { return dimension_; }

  Array axis(std::size_t k) const;
  // n0; in PGA the null vector, whose dual is the origin.
  Array origin() const;
  // ni; in PGA minus the null vector, which acts in a plane or a translator just as ni does.
  Array infinity() const;

  // From a plain row or column of coordinates, or from a multivector that is a base vector already.
  Array vector(const Array& x) const;
  // The plain row of a multivector's coefficients on the base vectors.
  Array row(const Array& x) const;

  // The terms that have exactly these of the added vectors.
  Array terms_with(const Array& x, Mask added) const;
  Array base_part(const Array& x) const { return terms_with(x, 0); }
  // Those terms with the added vectors taken out: n0 from the left, ni or the null vector from the right.
  Array cofactor(const Array& x, Mask added) const;

 private:
  std::vector<std::size_t> indices_with(Mask added) const;
  const Algebra& algebra() const { return algebra_->algebra(); }
  int first_axis() const { return is(conformal) ? 1 : 0; }

  std::string_view name_;
  AlgebraRef algebra_;
  Kind kind_ = plain;
  std::size_t dimension_ = 0;
};

}  // namespace sugar
