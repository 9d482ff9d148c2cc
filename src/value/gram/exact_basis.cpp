#include "value/gram/exact_basis.hpp"

#include <numeric>

#include "value/arithmetic.hpp"
#include "value/functions.hpp"
#include "value/gram/basis.hpp"
#include "value/layout.hpp"
#include "value/magnitudes.hpp"
#include "value/making.hpp"
#include "value/symbols.hpp"

namespace sugar::gram {

ExactBasis exact_basis(const Gram& gram) {
  const auto n = static_cast<std::size_t>(gram.vectors());
  std::vector<std::size_t> all(n);
  std::iota(all.begin(), all.end(), 0);
  const Array unit = exact(identity(nullptr, n, n));
  const auto row = [&](const Array& a, std::size_t k) {
    return select_entries(a, EntrySelection::grid(a, {&k, 1}, all));
  };
  const auto only = [&](std::size_t k, const Array& entries) {
    return multiply(transpose(row(unit, k)), entries);
  };

  Array products = exact(matrix_of(gram));
  ExactBasis basis{unit, unit};
  const auto change = [&](const Array& forth, const Array& back) {
    products = multiply(multiply(transpose(forth), products), forth);
    basis = {multiply(back, basis.to_standard), multiply(basis.from_standard, forth)};
  };
  for (const auto [k, other, sign] : gram.steps()) {
    if (sign == 0 && is_zero(entry_of(products, k, k))) break;
    const Array shear =
        sign != 0 ? only(other, multiply(Array(sign), row(unit, k)))
                  : only(k, subtract(row(unit, k), divide(row(products, k), entry_of(products, k, k))));
    change(add(unit, shear), subtract(unit, shear));
  }

  Array forth = zeros(nullptr, n, n);
  Array back = forth;
  Array expected = forth;
  const std::size_t first = gram.has_null_pair() ? 1 : 0;
  for (std::size_t k = 0; k < n; ++k) {
    const std::size_t own = gram.order()[k];
    const Array square = entry_of(products, own, own);
    Array length = is_zero(square) ? Array(1) : elementary(Elementary::sqrt, absolute(square));
    if (gram.has_null_pair() && k == n - 1) length = negate(entry_of(products, gram.order()[0], own));
    forth = add(forth, only(own, divide(row(unit, k), length)));
    back = add(back, only(k, multiply(row(unit, own), length)));
    if (gram.has_null_pair() && (k == 0 || k == n - 1)) {
      expected = subtract(expected, only(k, row(unit, n - 1 - k)));
    } else if (k < first + gram.positive() + gram.negative()) {
      expected = add(expected, only(k, multiply(Array(k < first + gram.positive() ? 1 : -1), row(unit, k))));
    }
  }
  change(forth, back);
  if (!is_equal(products, expected)) {
    fail(Status::unable,
         "this Gram matrix is degenerate only to rounding, so symbolic values have no standard basis "
         "in it; give it simple fractions as entries");
  }
  return basis;
}

}  // namespace sugar::gram
