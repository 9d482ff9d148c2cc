#include "numeric/representation/vahlen.hpp"

namespace sugar::numeric {
namespace {

// The four numbers that one base blade E has in each form.
template <class T, class U>
struct Quartet {
  T &plain, &with_n0, &with_ni, &with_both;
  U &top_left, &top_right, &bottom_left, &bottom_right;
  double parity;
};

template <class Element, class Matrix, class Visit>
void for_each_quartet(const Algebra& conformal, const Algebra& base, Element& a, Matrix& matrix,
                      Visit visit) {
  const BladeOrder& order = conformal.order();
  const BladeOrder& base_order = base.order();
  for (std::size_t k = 0; k < a.count(); ++k) {
    const std::size_t row = k / a.columns();
    const std::size_t column = k % a.columns();
    const auto entry = a.entry(k);
    const auto top_left = matrix.entry(row, column);
    const auto top_right = matrix.entry(row, column + a.columns());
    const auto bottom_left = matrix.entry(row + a.rows(), column);
    const auto bottom_right = matrix.entry(row + a.rows(), column + a.columns());
    using Numbers =
        Quartet<typename decltype(entry)::element_type, typename decltype(top_left)::element_type>;
    for (std::size_t index = 0; index < base.size(); ++index) {
      const Mask blade = base_order.blade(index) << 1;
      visit(Numbers{entry[order.index(blade)], entry[order.index(blade | conformal.n0())],
                    entry[order.index(blade | conformal.ni())],
                    entry[order.index(blade | conformal.n0() | conformal.ni())], top_left[index],
                    top_right[index], bottom_left[index], bottom_right[index],
                    static_cast<double>(parity_sign(blade))});
    }
  }
}

}  // namespace

template <class T>
Entries<T> to_vahlen(const Algebra& conformal, const Algebra& base, const Entries<T>& a) {
  Entries<T> matrix(2 * a.rows(), 2 * a.columns(), base.size(), Fill::none);
  for_each_quartet(conformal, base, a, matrix, [](const auto& x) {
    x.top_left = x.plain + x.parity * x.with_both;
    x.top_right = 2.0 * x.with_ni;
    x.bottom_left = -x.with_n0;
    x.bottom_right = x.parity * x.plain - x.with_both;
  });
  return matrix;
}

template <class T>
Entries<T> from_vahlen(const Algebra& conformal, const Algebra& base, const Entries<T>& matrix) {
  Entries<T> a(matrix.rows() / 2, matrix.columns() / 2, conformal.size(), Fill::none);
  for_each_quartet(conformal, base, a, matrix, [](const auto& x) {
    x.plain = 0.5 * x.top_left + 0.5 * x.parity * x.bottom_right;
    x.with_ni = 0.5 * x.top_right;
    x.with_n0 = -x.bottom_left;
    x.with_both = 0.5 * x.parity * x.top_left - 0.5 * x.bottom_right;
  });
  return a;
}

template Entries<double> to_vahlen(const Algebra&, const Algebra&, const Entries<double>&);
template Entries<Complex> to_vahlen(const Algebra&, const Algebra&, const Entries<Complex>&);
template Entries<double> from_vahlen(const Algebra&, const Algebra&, const Entries<double>&);
template Entries<Complex> from_vahlen(const Algebra&, const Algebra&, const Entries<Complex>&);

}  // namespace sugar::numeric
