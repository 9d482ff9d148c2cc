#include "value/functions.hpp"

#include "numeric/function.hpp"
#include "numeric/functions/elementary.hpp"
#include "numeric/functions/user_function.hpp"
#include "value/arithmetic.hpp"
#include "value/promotion.hpp"

namespace sugar {
namespace {

Array matrix_function(const numeric::ScalarFunction& function, const Array& a) {
  require_square(function.name(), a);
  return derive(a,
                [&](const auto& entries) { return numeric::apply_function(a.engine(), function, entries); });
}

Array matrix_exponential(const Array& a) {
  require_square("exp", a);
  return derive(a, [&](const auto& entries) { return numeric::exponential(a.engine(), entries); });
}

bool is_whole(Complex z) {
  return z.imag() == 0 && z.real() == std::trunc(z.real());
}

Complex plain_power(Complex base, Complex exponent) {
  if (!is_whole(exponent)) return numeric::power_function(exponent).plain_value(base);
  if (base.imag() != 0 || base == 0.0) return integer_power(Array(base), exponent.real()).coefficient(0);
  return std::pow(base.real(), exponent.real());
}

}  // namespace

Array elementary(Elementary function, const Array& a) {
  if (function == Elementary::exp && !a.is_plain()) return matrix_exponential(a);
  const numeric::BuiltInFunction& definition = numeric::elementary_function(function);
  if (!a.is_plain()) return matrix_function(definition, a);
  return derive(a, [&](const auto& entries) {
    return numeric::map_coefficients(entries, [&](Complex z) { return definition.plain_value(z); });
  });
}

Array apply(const Array& a, std::function<Complex(Complex, std::size_t)> callback, bool has_derivatives) {
  return matrix_function(numeric::UserFunction(std::move(callback), has_derivatives), a);
}

Array power(const Array& a, Complex exponent) {
  if (!numeric::is_finite(exponent)) fail(Status::argument, "the exponent is not finite");
  if (a.is_plain() && a.is_single()) return Array(plain_power(a.coefficient(0), exponent));
  if (is_whole(exponent)) return integer_power(a, exponent.real());
  return matrix_function(numeric::power_function(exponent), a);
}

Array power(const Array& base, const Array& exponent) {
  const AlgebraRef& algebra = common_algebra(base.algebra_ref(), exponent.algebra_ref());
  const auto is_scalar = [](const Array& a) { return a.is_single() && a.has_scalar_entries(); };
  if (is_scalar(exponent)) {
    return base.is_plain() ? in_algebra(algebra, power(base, exponent.coefficient(0)))
                           : power(base, exponent.coefficient(0));
  }
  if (!is_scalar(base)) {
    fail(Status::argument, "a power needs a scalar exponent or a scalar base; the outer product is .^");
  }
  const Array logarithm = elementary(Elementary::log, Array(base.coefficient(0)));
  return in_algebra(algebra, matrix_exponential(multiply(logarithm, exponent)));
}

Array power_entries(const Array& base, const Array& exponent) {
  const Pairing pairing("an entrywise power", base, exponent);
  return combine(base, exponent, [&](const Engine& /*engine*/, const auto& x, const auto& y) {
    Entries<Complex> result(pairing.rows(), pairing.columns(), 1);
    for (std::size_t k = 0; k < result.count(); ++k) {
      result.all()[k] = plain_power(pairing.entry(x, k)[0], pairing.entry(y, k)[0]);
    }
    return result;
  });
}

}  // namespace sugar
