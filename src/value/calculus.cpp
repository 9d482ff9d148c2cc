#include "value/calculus.hpp"

#include "value/layout.hpp"
#include "value/promotion.hpp"
#include "value/slices.hpp"
#include "value/symbols.hpp"

namespace sugar {
namespace {

using symbolic::backend;
using symbolic::Coefficients;
using symbolic::Operation;

Scalar variable_of(const Array& a) {
  return scalar_of(a, "a variable");
}

// compute(all coefficients of a, made exact)
template <class Compute>
Array of_coefficients(const Array& a, Compute compute) {
  return with_coefficients(a, compute((*Promoted<Scalar>(a, a.algebra().size())).all()));
}

// One for each entry.
symbolic::Scalars scalars_of(const Array& a, std::string_view role) {
  if (!a.has_scalar_entries()) fail(Status::argument, role, " must be scalars, not multivectors");
  const Promoted<Scalar> entries(a, a.algebra().size());
  symbolic::Scalars scalars;
  for (std::size_t k = 0; k < a.count(); ++k) scalars.push_back((*entries).entry(k)[0]);
  return scalars;
}

void require_order(std::string_view name, int order, int lowest) {
  if (order < lowest) fail(Status::argument, "the order of ", name, " must be at least ", lowest);
  if (order > limits::kDegree)
    fail(Status::limit, "the order of ", name, " is ", order, "; the limit is ", limits::kDegree);
}

}  // namespace

Array simplify(const Array& a) {
  return a.is_symbolic() ? map_symbolic(Operation::simplify, a) : a;
}

Array expand(const Array& a) {
  return a.is_symbolic() ? map_symbolic(Operation::expand, a) : a;
}

Array factor(const Array& a) {
  return a.is_symbolic() ? map_symbolic(Operation::factor, a) : a;
}

Array collect(const Array& a, const Array& variable) {
  return of_coefficients(a, [&](Coefficients x) { return backend().collect(x, variable_of(variable)); });
}

std::pair<Array, Array> numerator_and_denominator(const Array& a) {
  Entries<Scalar> numerators = *Promoted<Scalar>(a, a.algebra().size());
  Entries<Scalar> denominators(a.rows(), a.columns(), 1);
  for (std::size_t k = 0; k < a.count(); ++k) {
    const auto [above, below] = backend().over_denominator(numerators.entry(k));
    std::ranges::copy(above, numerators.entry(k).begin());
    denominators.all()[k] = below;
  }
  return {Array(a.algebra_ref(), std::move(numerators)), Array(nullptr, std::move(denominators))};
}

Array substitute(const Array& a, const Array& symbols, const Array& values) {
  if (a.is_single() && symbols.is_single() && values.count() > 1 && values.is_plain())
    return map_entries(values, [&](const Array& value) { return substitute(a, symbols, value); });
  if (values.count() != symbols.count() && !values.is_single())
    fail(Status::mismatch, counted(symbols.count(), "symbol"), " cannot take ",
         counted(values.count(), "value"));
  if (std::min(symbols.rows(), symbols.columns()) > 1 && !values.is_single() &&
      values.rows() != symbols.rows())
    fail_shapes("symbols and their values", symbols, values);
  symbolic::Scalars images = scalars_of(values, "the values of subs");
  if (values.is_single()) images.assign(symbols.count(), Scalar(images[0]));
  return of_coefficients(a, [&](Coefficients x) {
    return backend().substitute(x, scalars_of(symbols, "the symbols of subs"), images);
  });
}

Array differentiate(const Array& a, const Array& variable, int order) {
  require_order("a derivative", order, 0);
  return of_coefficients(
      a, [&](Coefficients x) { return backend().derivative(x, variable_of(variable), order); });
}

Array limit(const Array& a, const Array& variable, const Array& point, Side side) {
  const Scalar place = scalar_of(point, "the point of a limit");
  return of_coefficients(
      a, [&](Coefficients x) { return backend().limit(x, variable_of(variable), &place, side); });
}

Array limit_at_infinity(const Array& a, const Array& variable, bool is_positive) {
  return of_coefficients(a, [&](Coefficients x) {
    return backend().limit(x, variable_of(variable), nullptr, is_positive ? Side::left : Side::right);
  });
}

Array taylor(const Array& a, const Array& variable, const Array& point, int order) {
  require_order("a series", order, 1);
  const Scalar place = scalar_of(point, "the point of a series");
  return of_coefficients(
      a, [&](Coefficients x) { return backend().taylor(x, variable_of(variable), place, order); });
}

Array laplace(const Array& a, const Array& from, const Array& to) {
  return of_coefficients(
      a, [&](Coefficients x) { return backend().laplace(x, variable_of(from), variable_of(to)); });
}

Array inverse_laplace(const Array& a, const Array& from, const Array& to) {
  return of_coefficients(
      a, [&](Coefficients x) { return backend().inverse_laplace(x, variable_of(from), variable_of(to)); });
}

Array signum(const Array& a) {
  if (a.is_symbolic()) return map_symbolic(Operation::sign, a);
  return derive(a, [](const auto& entries) {
    return numeric::map_coefficients(entries, [](auto x) { return x == 0.0 ? x : x / std::abs(x); });
  });
}

Array heaviside(const Array& a) {
  if (a.is_symbolic()) return map_symbolic(Operation::heaviside, a);
  if (!a.is_real()) fail(Status::domain, "heaviside takes a real number");
  return {nullptr, numeric::map_coefficients(*a.entries_if<double>(), [](double x) {
            return x == 0 ? 0.5 : x > 0 ? 1.0 : 0.0;
          })};
}

Array dirac(const Array& a, int order) {
  require_order("an impulse", order, 0);
  return map_entries(a, [&](const Array& x) {
    return from_scalar(backend().impulse(scalar_of(x, "the argument of dirac"), order));
  });
}

Array residue_sum(const Array& term, const Array& variable, const Array& polynomial) {
  if (std::min(polynomial.rows(), polynomial.columns()) != 1)
    fail(Status::argument, "a polynomial is a row of coefficients");
  return from_scalar(backend().residue_sum(scalar_of(term, "the term of a sum over roots"),
                                           variable_of(variable),
                                           scalars_of(polynomial, "a polynomial's coefficients")));
}

}  // namespace sugar
