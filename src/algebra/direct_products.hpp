// Products term by term, for any type of coefficient. Each adds its result to `out`.
#pragma once

#include <algorithm>

#include "algebra/terms.hpp"
#include "core/error.hpp"
#include "core/limits.hpp"

namespace sugar {

enum class GradedProduct { outer, left_contraction, right_contraction, inner };

namespace direct_products_detail {

inline void require_affordable(double pairs) {
  if (pairs > limits::kTermPairs) {
    fail(Status::limit, "this product has ", static_cast<std::int64_t>(pairs),
         " pairs of terms; the limit is ", static_cast<std::int64_t>(limits::kTermPairs));
  }
}

// Visits each term of `a` with each term of `b` that agrees with pattern(blade) on the bits of fixed(blade).
// Where b is dense, listing the blades that agree takes 3^n steps instead of 4^n.
template <class T, class Fixed, class Pattern, class Visit>
void for_each_match(const Algebra& algebra, std::span<const T> a, std::span<const T> b, Fixed fixed,
                    Pattern pattern, Visit visit) {
  const BladeOrder& order = algebra.order();
  const auto terms_a = nonzero_terms(algebra, a);
  const auto terms_b = nonzero_terms(algebra, b);
  const auto candidates = [&](Mask blade) { return algebra.size() >> grade_of(fixed(blade)); };
  double pairs = 0;
  for (const auto& x : terms_a) pairs += static_cast<double>(std::min(candidates(x.blade), terms_b.size()));
  require_affordable(pairs);

  for (const auto& x : terms_a) {
    const Mask bits = fixed(x.blade);
    const Mask wanted = pattern(x.blade);
    if (candidates(x.blade) < terms_b.size()) {
      for_each_subset(algebra.pseudoscalar() & ~bits, [&](Mask rest) {
        const T& coefficient = b[order.index(wanted | rest)];
        if (coefficient != T{}) visit(x, Term<T>{wanted | rest, coefficient});
      });
    } else {
      for (const auto& y : terms_b) {
        if ((y.blade & bits) == wanted) visit(x, y);
      }
    }
  }
}

// Contracts `small` onto `large`, from the left or from the right.
template <class T>
void contract(const Algebra& algebra, std::span<const T> small, std::span<const T> large, bool from_left,
              bool with_scalars, std::span<T> out) {
  const BladeOrder& order = algebra.order();
  const auto partner = [&](Mask blade) { return algebra.partner(blade); };
  for_each_match(algebra, small, large, partner, partner, [&](const Term<T>& x, const Term<T>& y) {
    const Mask blade = y.blade ^ partner(x.blade);
    const int sign = from_left ? algebra.product_coefficient(x.blade, y.blade, blade)
                               : algebra.product_coefficient(y.blade, x.blade, blade);
    if (sign != 0 && (with_scalars || blade != 0)) {
      out[order.index(blade)] += with_sign(sign, x.coefficient * y.coefficient);
    }
  });
}

}  // namespace direct_products_detail

template <class T>
void add_geometric_product(const Algebra& algebra, std::span<const T> a, std::span<const T> b,
                           std::span<T> out) {
  const BladeOrder& order = algebra.order();
  const auto shared_nulls = [&](Mask blade) { return blade & algebra.null_vectors(); };
  const auto none = [](Mask /*blade*/) { return Mask{0}; };
  direct_products_detail::for_each_match(
      algebra, a, b, shared_nulls, none, [&](const auto& x, const auto& y) {
        algebra.multiply_blades(x.blade, y.blade, [&](Mask blade, int sign) {
          out[order.index(blade)] += with_sign(sign, x.coefficient * y.coefficient);
        });
      });
}

template <class T>
void add_graded_product(const Algebra& algebra, GradedProduct kind, std::span<const T> a,
                        std::span<const T> b, std::span<T> out) {
  using direct_products_detail::contract;
  if (kind == GradedProduct::outer) {
    const BladeOrder& order = algebra.order();
    const auto all = [](Mask blade) { return blade; };
    const auto none = [](Mask /*blade*/) { return Mask{0}; };
    direct_products_detail::for_each_match(algebra, a, b, all, none, [&](const auto& x, const auto& y) {
      out[order.index(x.blade | y.blade)] +=
          with_sign(reorder_sign(x.blade, y.blade), x.coefficient * y.coefficient);
    });
    return;
  }
  if (kind != GradedProduct::right_contraction) contract(algebra, a, b, true, true, out);
  // In the inner product the left contraction has already given the scalar part.
  if (kind != GradedProduct::left_contraction)
    contract(algebra, b, a, false, kind != GradedProduct::inner, out);
}

// Calls add(row, value) for the terms of one column of a's matrix: the coefficients of a times that blade.
template <class T, class Add>
void for_each_in_matrix_column(const Algebra& algebra, const List<Term<T>>& a, std::size_t column, Add add) {
  const BladeOrder& order = algebra.order();
  for (const auto& term : a) {
    algebra.multiply_blades(term.blade, order.blade(column), [&](Mask blade, int sign) {
      add(order.index(blade), with_sign(sign, term.coefficient));
    });
  }
}

}  // namespace sugar
