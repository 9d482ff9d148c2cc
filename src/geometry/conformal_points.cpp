#include "geometry/conformal_points.hpp"

#include "value/arithmetic.hpp"
#include "value/layout.hpp"
#include "value/magnitudes.hpp"
#include "value/making.hpp"
#include "value/products.hpp"
#include "value/slices.hpp"

namespace sugar {
namespace {

// A sandwich product leaves rounding in other grades; more than this part of the whole is no rounding.
constexpr double kStrayTerms = 1e-9;
constexpr std::size_t kIndexOfN0 = 1;

void require_conformal(std::string_view name, const Array& a) {
  if (!a.algebra().is_conformal()) {
    fail(Status::argument, name, " needs a conformal algebra, such as CGA(3), not ",
         signature_text(a.algebra().signature()));
  }
}

Array base_vector_part(const Array& a) {
  return select_part(a, BladeSelection::of_range(a, kIndexOfN0 + 1, a.algebra().vectors() - 2));
}

bool is_nearly_all(const Array& part, const Array& whole) {
  return largest_coefficient(subtract(whole, part)) <= kStrayTerms * largest_coefficient(part);
}

}  // namespace

Array push(const Array& x) {
  require_conformal("push", x);
  const Array n0 = basis_blade(x.algebra_ref(), {x.algebra().n0(), 1});
  const Array half_ni = multiply(basis_blade(x.algebra_ref(), {x.algebra().ni(), 1}), Array(0.5));
  return map_entries(x, [&](const Array& entry) {
    const Array vector = base_vector_part(entry);
    if (!is_nearly_all(vector, entry)) {
      fail(Status::domain, "push takes a vector of the base space, with no n0, ni or other grade");
    }
    return add(add(n0, vector), outer(inner(vector, vector), half_ni));
  });
}

Array pull(const Array& point) {
  require_conformal("pull", point);
  return map_entries(point, [](const Array& entry) {
    if (!is_nearly_all(grade_part(entry, 1), entry))
      fail(Status::domain, "pull takes a point, which has grade 1 alone");
    const Complex weight = entry.coefficient(0, kIndexOfN0);
    if (weight == 0.0) fail(Status::domain, "pull takes a finite point, but this has no n0 term");
    return divide(base_vector_part(entry), Array(weight));
  });
}

}  // namespace sugar
