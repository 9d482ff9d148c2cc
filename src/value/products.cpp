#include "value/products.hpp"

#include "algebra/direct_products.hpp"
#include "value/arithmetic.hpp"
#include "value/gram/products.hpp"
#include "value/promotion.hpp"

namespace sugar {
namespace {

symbolic::Product symbolic_kind(GradedProduct kind) {
  using enum symbolic::Product;
  return std::array{outer, left_contraction, right_contraction, inner}[static_cast<std::size_t>(kind)];
}

Array graded_product(std::string_view name, GradedProduct kind, const Array& a, const Array& b) {
  if (kind != GradedProduct::outer && gram::holds(a, b)) return gram::contraction(kind, a, b);
  if (either_is_symbolic(a, b)) return symbolic_product(name, symbolic_kind(kind), a, b);
  return combine_entries(name, a, b, [kind](const Engine& engine, auto x, auto y, auto out) {
    add_graded_product(engine.algebra(), kind, x, y, out);
  });
}

}  // namespace

Array inner(const Array& a, const Array& b) {
  return graded_product("an inner product", GradedProduct::inner, a, b);
}

Array outer(const Array& a, const Array& b) {
  return graded_product("an outer product", GradedProduct::outer, a, b);
}

Array left_contraction(const Array& a, const Array& b) {
  return graded_product("a contraction", GradedProduct::left_contraction, a, b);
}

Array right_contraction(const Array& a, const Array& b) {
  return graded_product("a contraction", GradedProduct::right_contraction, a, b);
}

Array vee(const Array& a, const Array& b) {
  if (gram::holds(a, b)) return gram::vee(a, b);
  const AlgebraRef& algebra = common_algebra(a.algebra_ref(), b.algebra_ref());
  const auto dual = [&](const Array& x) { return map_blades(in_algebra(algebra, x), BladeMap::dual); };
  const Array product = graded_product("a vee product", GradedProduct::outer, dual(a), dual(b));
  return map_blades(product, product.algebra().is_degenerate() ? BladeMap::undual : BladeMap::dual);
}

Array commutator(const Array& a, const Array& b) {
  return multiply(subtract(multiply_entries(a, b), multiply_entries(b, a)), Array(0.5));
}

Array sandwich(const Array& r, const Array& x) {
  return multiply_entries(multiply_entries(r, x), map_blades(r, BladeMap::reverse));
}

Array map_blades(const Array& a, BladeMap map) {
  if (map >= BladeMap::dual && gram::holds(a) && !a.algebra().is_degenerate()) return gram::dual(a, map);
  return rearrange_entries(a, [&](auto entry, auto out) { map_blades(a.algebra(), map, entry, out); });
}

Array grade_part(const Array& a, int grade) {
  if (grade < 0) fail(Status::argument, "a grade cannot be negative");
  const Algebra& algebra = a.algebra();
  const int kept = std::min(grade, algebra.vectors() + 1);
  const std::size_t first = algebra.grade_start(kept);
  const std::size_t count = algebra.grade_start(kept + 1) - first;
  return rearrange_entries(
      a, [&](auto entry, auto out) { std::ranges::copy(entry.subspan(first, count), out.data() + first); });
}

Array regular_matrix(const Array& a) {
  if (gram::holds(a)) return gram::regular_matrix(a);
  const std::size_t size = a.algebra().size();
  return a.visit_any([&]<class T>(const Entries<T>& entries) {
    Entries<T> matrix(a.rows() * size, a.columns() * size, 1);
    for (std::size_t k = 0; k < a.count(); ++k) {
      const auto terms = nonzero_terms(a.algebra(), entries.entry(k));
      for (std::size_t column = 0; column < size; ++column) {
        for_each_in_matrix_column(a.algebra(), terms, column, [&](std::size_t row, const T& x) {
          matrix.entry(k / a.columns() * size + row, k % a.columns() * size + column)[0] += x;
        });
      }
    }
    return Array(nullptr, std::move(matrix));
  });
}

}  // namespace sugar
