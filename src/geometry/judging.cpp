#include "geometry/judging.hpp"

#include "value/arithmetic.hpp"
#include "value/magnitudes.hpp"
#include "value/products.hpp"
#include "value/slices.hpp"

namespace sugar {

double magnitude(const Array& a) {
  return largest_coefficient(a);
}

bool is_nearly_all(const Array& part, const Array& whole, double tolerance) {
  return magnitude(subtract(whole, part)) <= tolerance * magnitude(part);
}

int main_grade(const Array& a) {
  int main = 0;
  double largest = 0;
  for (int grade = 0; grade <= a.algebra().vectors(); ++grade) {
    if (const double size = magnitude(grade_part(a, grade)); size > largest) {
      largest = size;
      main = grade;
    }
  }
  return main;
}

std::optional<int> sign_of(const Array& scalar) {
  const double x = scalar.coefficient(0).real();
  return x > 0 ? 1 : x < 0 ? -1 : 0;
}

Array tidy(const Array& a) {
  return a;
}

Array binary_scale(double x) {
  return Array(std::ldexp(1.0, std::ilogb(x)));
}

Array scalar_part(const Array& a) {
  return select_coefficients(a, BladeSelection::of_range(a, 0, 1));
}

Array scalar_product(const Array& a, const Array& b) {
  return scalar_part(left_contraction(a, map_blades(b, BladeMap::reverse)));
}

void require_one(std::string_view name, const Array& a) {
  if (!a.is_single()) fail(Status::mismatch, name, " takes one multivector, not a ", a.shape(), " matrix");
}

void require_not_complex(std::string_view name, const Array& a) {
  if (a.entries_if<Complex>() != nullptr) fail(Status::domain, name, " takes real numbers, not complex ones");
}

Array scalar_argument(std::string_view role, const Array& a) {
  if (!a.is_single() || !a.has_scalar_entries() || a.entries_if<Complex>() != nullptr)
    fail(Status::argument, role, " must be one real number");
  return scalar_part(a);
}

}  // namespace sugar
