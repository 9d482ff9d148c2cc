#include "value/promotion.hpp"

namespace sugar {

const AlgebraRef& common_algebra(const AlgebraRef& a, const AlgebraRef& b) {
  if (a && b && a != b && a->algebra().signature() != b->algebra().signature()) {
    fail(Status::mismatch,
         "values of different algebras do not mix: ", signature_text(a->algebra().signature()), " and ",
         signature_text(b->algebra().signature()));
  }
  return a ? a : b;
}

void fail_shapes(std::string_view operation, const Array& a, const Array& b) {
  fail(Status::mismatch, "the shapes ", a.shape(), " and ", b.shape(), " do not fit ", operation);
}

void require_square(std::string_view operation, const Array& a) {
  if (a.rows() != a.columns()) fail(Status::mismatch, operation, " needs a square matrix, not ", a.shape());
}

Entries<Scalar> exact_entries(const Array& a) {
  const Promoted<Complex> numbers(a, a.algebra().size());
  return symbolic::Matrix(a.rows(), a.columns(), a.algebra().size(),
                          symbolic::backend().exact((*numbers).all()));
}

Array map_symbolic(symbolic::Operation operation, const Array& a) {
  const Entries<Scalar>& x = a.symbolic();
  return {a.algebra_ref(),
          symbolic::Matrix(x.rows(), x.columns(), x.width(), symbolic::backend().map(operation, x.all()))};
}

Array symbolic_product(std::string_view operation, symbolic::Product kind, const Array& a, const Array& b) {
  return combine_symbolic_entries(operation, a, b, [kind](const Algebra& algebra, auto x, auto y) {
    return symbolic::backend().product(algebra, kind, x, y);
  });
}

Pairing::Pairing(std::string_view operation, const Array& a, const Array& b)
    : rows_(a.rows() == 1 ? b.rows() : a.rows()), columns_(a.columns() == 1 ? b.columns() : a.columns()) {
  const auto fits = [&](const Array& x) {
    if (x.is_single() || (x.rows() == rows_ && x.columns() == columns_)) return true;
    return a.is_plain() && b.is_plain() && (x.rows() == rows_ || x.rows() == 1) &&
           (x.columns() == columns_ || x.columns() == 1);
  };
  if (!fits(a) || !fits(b)) fail_shapes(operation, a, b);
}

Array in_algebra(const AlgebraRef& algebra, const Array& a) {
  const AlgebraRef& target = common_algebra(algebra, a.algebra_ref());
  const std::size_t width = target ? target->algebra().size() : 1;
  return a.visit_any(
      [&]<class T>(const Entries<T>& /*entries*/) { return Array(target, *Promoted<T>(a, width)); });
}

}  // namespace sugar
