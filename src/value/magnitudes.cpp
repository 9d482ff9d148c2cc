#include "value/magnitudes.hpp"

#include "numeric/scalar_product.hpp"
#include "value/arithmetic.hpp"
#include "value/gram/products.hpp"
#include "value/promotion.hpp"
#include "value/symbols.hpp"

namespace sugar {
namespace {

using symbolic::backend;
using symbolic::Operation;

template <class T>
double largest_modulus(std::span<const T> coefficients) {
  double largest = 0;
  for (const T x : coefficients) largest = std::max(largest, std::abs(x));
  return std::min(largest, std::numeric_limits<double>::max());
}

void require_tolerance(double tolerance) {
  if (!std::isfinite(tolerance) || tolerance < 0)
    fail(Status::argument, "a tolerance must be finite and not negative");
}

template <class Convert>
Array map_each(const Array& a, Convert convert) {
  return derive(a, [&](const auto& entries) { return numeric::map_coefficients(entries, convert); });
}

// The plain array of measure(entry of a, entry of b).
template <class Measure>
Array measure_pairs(const Array& a, const Array& b, Measure measure) {
  const Pairing pairing("a comparison", a, b);
  return visit_promoted(
      a, b, [&](const AlgebraRef& /*algebra*/, const Engine& /*engine*/, const auto& x, const auto& y) {
        Entries<double> result(pairing.rows(), pairing.columns(), 1);
        for (std::size_t k = 0; k < result.count(); ++k)
          result.all()[k] = measure(pairing.entry(x, k), pairing.entry(y, k));
        return Array(nullptr, std::move(result));
      });
}

bool all_true(const Array& truths) {
  return std::ranges::all_of(truths.entries_if<double>()->all(), [](double x) { return x != 0; });
}

Array symbolic_lengths(const Array& a) {
  Entries<Scalar> lengths(a.rows(), a.columns(), 1);
  for (std::size_t k = 0; k < a.count(); ++k)
    lengths.all()[k] = backend().length(a.algebra(), a.symbolic().entry(k));
  return {nullptr, std::move(lengths)};
}

Array symbolic_comparison(const Array& a, const Array& b) {
  const Pairing pairing("a comparison", a, b);
  const Array difference = subtract(a, b);
  Entries<double> truths(pairing.rows(), pairing.columns(), 1);
  for (std::size_t k = 0; k < truths.count(); ++k)
    truths.all()[k] =
        std::ranges::all_of(backend().are_zero(difference.symbolic().entry(k)), std::identity()) ? 1 : 0;
  return {nullptr, std::move(truths)};
}

}  // namespace

Array length(const Array& a) {
  if (gram::holds(a)) return gram::length(a);
  if (a.is_symbolic()) return symbolic_lengths(a);
  Entries<double> lengths(a.rows(), a.columns(), 1);
  a.visit([&](const auto& entries) {
    for (std::size_t k = 0; k < a.count(); ++k) {
      const auto square = numeric::squared_length(a.algebra(), entries.entry(k));
      lengths.all()[k] = static_cast<double>(std::sqrt(std::abs(square.value)));
    }
  });
  return {nullptr, std::move(lengths)};
}

Array normalize(const Array& a) {
  if (gram::holds(a)) return gram::normalize(a);
  if (a.is_symbolic()) {
    const Array lengths = length(a);
    if (std::ranges::count(lengths.symbolic().all(), Scalar()) > 0)
      fail(Status::domain, "cannot normalize: the length is 0");
    return divide_entries(a, lengths);
  }
  return derive_entries(a, [&]<class T>(std::span<const T> entry, std::span<T> out) {
    const auto square = numeric::squared_length(a.algebra(), entry);
    if (square.is_zero_to_rounding()) fail(Status::domain, "cannot normalize: to rounding, the length is 0");
    const long double size = std::sqrt(std::abs(square.value));
    std::ranges::transform(entry, out.begin(),
                           [size](T x) { return static_cast<T>(numeric::Wide<T>(x) / size); });
  });
}

Array absolute(const Array& a) {
  if (a.is_symbolic()) return map_symbolic(Operation::abs, a);
  return map_each(a, [](auto x) { return std::abs(x); });
}

Array real_part(const Array& a) {
  if (a.is_symbolic()) return map_symbolic(Operation::real, a);
  return map_each(a, [](auto x) { return std::real(x); });
}

Array imaginary_part(const Array& a) {
  if (a.is_symbolic()) return map_symbolic(Operation::imag, a);
  return map_each(a, [](auto x) { return std::imag(x); });
}

Array complex_conjugate(const Array& a) {
  if (a.is_symbolic()) return map_symbolic(Operation::conjugate, a);
  return a.is_real() ? a : map_each(a, [](auto x) { return std::conj(x); });
}

double largest_coefficient(const Array& a) {
  if (a.is_symbolic()) return largest_coefficient(to_doubles(a));
  return a.visit([](const auto& entries) { return largest_modulus(entries.all()); });
}

Array clean(const Array& a, double tolerance) {
  require_tolerance(tolerance);
  if (a.is_symbolic()) return a;
  // A plain array is judged as a whole, like the coefficients of one multivector.
  const double floor = std::max(1.0, a.is_plain() ? largest_coefficient(a) : 0);
  return derive_entries(a, [&](auto entry, auto out) {
    const double threshold = tolerance * std::max(floor, largest_modulus(entry));
    std::ranges::transform(numeric::as_doubles(entry), numeric::as_doubles(out).begin(),
                           [threshold](double x) { return std::abs(x) < threshold ? 0 : x; });
  });
}

Array equal_entries(const Array& a, const Array& b) {
  if (either_is_symbolic(a, b)) return symbolic_comparison(a, b);
  return measure_pairs(a, b, [](auto x, auto y) { return std::ranges::equal(x, y); });
}

bool is_equal(const Array& a, const Array& b) {
  common_algebra(a.algebra_ref(), b.algebra_ref());
  return a.rows() == b.rows() && a.columns() == b.columns() && all_true(equal_entries(a, b));
}

bool is_approx(const Array& a, const Array& b, double tolerance) {
  require_tolerance(tolerance);
  if (has_symbols(a) || has_symbols(b)) return all_true(equal_entries(a, b));
  if (either_is_symbolic(a, b)) return is_approx(to_doubles(a), to_doubles(b), tolerance);
  const double allowed = tolerance * std::max({1.0, largest_coefficient(a), largest_coefficient(b)});
  return all_true(measure_pairs(a, b, [allowed](auto x, auto y) {
    return std::ranges::equal(x, y, [allowed](auto u, auto v) { return std::abs(u - v) <= allowed; });
  }));
}

}  // namespace sugar
