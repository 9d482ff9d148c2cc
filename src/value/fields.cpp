#include "value/fields.hpp"

#include "value/arithmetic.hpp"
#include "value/calculus.hpp"
#include "value/making.hpp"
#include "value/products.hpp"
#include "value/symbols.hpp"

namespace sugar {
namespace {

void require_coordinates(const Algebra& algebra, const Array& coordinates) {
  if (algebra.is_degenerate())
    fail(Status::domain, signature_text(algebra.signature()), " is degenerate, and has no reciprocal basis");
  if (!coordinates.is_plain() || (coordinates.count() > 0 && !coordinates.is_symbolic()))
    fail(Status::argument, "the coordinates must be a row of symbols");
  const auto vectors = static_cast<std::size_t>(algebra.vectors());
  if (coordinates.count() != vectors || std::min(coordinates.rows(), coordinates.columns()) > 1) {
    fail(Status::mismatch, "the algebra has ", counted(vectors, "vector"),
         " and takes a row with a coordinate for each, but this is ", coordinates.shape());
  }
  if (symbols_in(coordinates).count() != vectors)
    fail(Status::argument, "the coordinates must be different symbols");
}

// Row i holds the coefficients of e^i: it is the inverse of the matrix of inner products.
Array reciprocal_rows(const AlgebraRef& algebra) {
  const auto count = static_cast<std::size_t>(algebra->algebra().vectors());
  std::vector<Array> vectors;
  for (std::size_t k = 0; k < count; ++k)
    vectors.push_back(exact(basis_blade(algebra, {algebra->algebra().blade_at(k + 1), 1})));
  Entries<Scalar> products(count, count, 1);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j <= i; ++j)
      products.entry(i, j)[0] = products.entry(j, i)[0] = inner(vectors[i], vectors[j]).symbolic().all()[0];
  }
  return inverse(Array(nullptr, std::move(products)));
}

Array vector_derivative(const Array& a, const Array& coordinates,
                        Array (*product)(const Array&, const Array&)) {
  require_coordinates(a.algebra(), coordinates);
  Array sum = exact(zeros(a.algebra_ref(), a.rows(), a.columns()));
  if (coordinates.count() == 0) return sum;
  const Array rows = reciprocal_rows(a.algebra_ref());
  for (std::size_t i = 0; i < coordinates.count(); ++i) {
    Entries<Scalar> reciprocal(1, 1, a.algebra().size());
    std::ranges::copy(rows.symbolic().all().subspan(i * rows.columns(), rows.columns()),
                      reciprocal.all().begin() + 1);
    const Array slope = differentiate(a, from_scalar(coordinates.symbolic().all()[i]));
    sum = add(sum, product(Array(a.algebra_ref(), std::move(reciprocal)), slope));
  }
  return sum;
}

}  // namespace

Array gradient(const Array& a, const Array& coordinates) {
  return vector_derivative(a, coordinates, multiply);
}

Array divergence(const Array& a, const Array& coordinates) {
  return vector_derivative(a, coordinates, left_contraction);
}

Array curl(const Array& a, const Array& coordinates) {
  return vector_derivative(a, coordinates, outer);
}

}  // namespace sugar
