#include "value/array.hpp"

namespace sugar {
namespace {

template <class T>
void require_finite(const Entries<T>& entries) {
  if (!numeric::all_finite(entries.all()))
    fail(Status::overflow, "the result is too large for double precision");
}

}  // namespace

AlgebraRef make_algebra(const Signature& signature, numeric::Method method) {
  return std::make_shared<const Engine>(signature, method);
}

Array::Array(AlgebraRef algebra, Entries<double> entries)
    : algebra_(std::move(algebra)), entries_(std::move(entries)) {
  require_finite(std::get<Entries<double>>(entries_));
}

Array::Array(AlgebraRef algebra, Entries<Complex> entries)
    : algebra_(std::move(algebra)), entries_(std::move(entries)) {
  const auto& complex = std::get<Entries<Complex>>(entries_);
  require_finite(complex);
  if (std::ranges::all_of(complex.all(), [](Complex z) { return z.imag() == 0; })) {
    entries_ = numeric::map_coefficients(complex, [](Complex z) { return z.real(); });
  }
}

Array::Array(AlgebraRef algebra, symbolic::Matrix entries)
    : algebra_(std::move(algebra)), entries_(std::in_place_type<Entries<Scalar>>, std::move(entries)) {}

Array::Array(Complex number)
    : Array(nullptr, Entries<Complex>(1, 1, 1, std::span<const Complex>(&number, 1))) {}

bool Array::has_scalar_entries() const {
  return visit_any([](const auto& entries) { return entries.are_scalars(); });
}

void Array::fail_symbolic() {
  fail(Status::domain, "this needs numbers in double precision, not a symbolic value; see subs and double");
}

const Engine& Array::plain_engine() {
  // Never destroyed: a host may still compute, or free handles, while the process exits.
  static const Engine* const kEngine = new Engine(Signature{});
  return *kEngine;
}

}  // namespace sugar
