#include "numeric/functions/realness.hpp"

#include "numeric/balance.hpp"
#include "numeric/tuning.hpp"

namespace sugar::numeric {
namespace {

constexpr double kDust = 64 * kEpsilon;

double largest_imaginary_part(const Entries<Complex>& a) {
  double largest = 0;
  for (const Complex z : a.all()) largest = std::max(largest, std::abs(z.imag()));
  return largest;
}

void make_real(Entries<Complex>& a) {
  for (Complex& z : a.all()) z = z.real();
}

bool commutes_with_conjugation(const ScalarFunction& function, const List<Complex>& points) {
  double difference = 0;
  double size = 0;
  for (const Complex z : points) {
    const Complex value = function.value(z);
    const Complex mirrored = z.imag() == 0 ? value : function.value(std::conj(z));
    difference = std::max(difference, std::abs(mirrored - std::conj(value)));
    size = std::max(size, std::abs(value));
  }
  return difference <= kDust * size;
}

}  // namespace

void remove_dust_of_real_argument(const ScalarFunction& function, const FunctionReport& report,
                                  Entries<Complex>& value) {
  const double imaginary = largest_imaginary_part(value);
  if (imaginary == 0) return;
  // The size is tested too, since a user's function may be real at a point and its derivative not.
  if (imaginary <= tuning::kMethodError * std::max(report.scale, largest_part(value.all())) &&
      commutes_with_conjugation(function, report.eigenvalues)) {
    make_real(value);
    return;
  }
  for (Complex& z : value.all()) {
    if (std::abs(z.imag()) <= kDust * std::abs(z.real())) z.imag(0);
    if (std::abs(z.real()) <= kDust * std::abs(z.imag())) z.real(0);
  }
}

void remove_dust_of_complex_argument(const Algebra& algebra, const Entries<Complex>& argument,
                                     Entries<Complex>& value) {
  const Mask scalable = algebra.null_vectors() | algebra.n0() | algebra.ni();
  const double size = largest_without(algebra, argument.all(), scalable);
  constexpr double kPlainlyComplex = 1e-3;
  constexpr double kLargestMagnification = 16;
  if (largest_imaginary_part(argument) < kPlainlyComplex * std::max(size, 1.0)) return;
  const double rounding = kDust / 4 * std::clamp(size, 1.0, kLargestMagnification);
  if (largest_imaginary_part(value) <= rounding * largest_without<Complex>(algebra, value.all(), scalable)) {
    make_real(value);
  }
}

}  // namespace sugar::numeric
