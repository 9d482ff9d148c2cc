#include "value/gram/basis.hpp"

#include "algebra/gram.hpp"
#include "algebra/shears.hpp"
#include "value/calculus.hpp"
#include "value/gram/exact_basis.hpp"
#include "value/gram/reachable_blades.hpp"
#include "value/gram/tracked.hpp"
#include "value/making.hpp"
#include "value/outermorphism.hpp"
#include "value/promotion.hpp"
#include "value/symbols.hpp"

namespace sugar::gram {
namespace {

Array mapped_widely(std::span<const long double> matrix, const Array& a, long double tolerance) {
  const Algebra& algebra = a.algebra();
  return derive_entries(a, [&]<class T>(std::span<const T> entry, std::span<T> out) {
    std::vector x = by_mask<Tracked<T>>(algebra, entry, Tracked<T>::of);
    apply_outermorphism(algebra.vectors(), matrix, x, Tracked<T>::of(1));
    by_index(algebra, x, out, [tolerance](const Tracked<T>& y) { return y.rounded(tolerance); });
  });
}

class Change {
 public:
  Change(AlgebraRef algebra, bool is_exact)
      : algebra_(std::move(algebra)),
        gram_(*algebra_->algebra().gram()),
        standard_(algebra_, &algebra_->standard()) {
    if (is_exact && !gram_.is_standard()) exact_ = exact_basis(gram_);
  }

  Array there(const Array& a) const {
    if (a.is_plain()) return a;
    if (gram_.is_standard()) return relabelled(standard_, a);
    return relabelled(standard_, exact_ ? outermorphism(exact_->to_standard, a)
                                        : mapped_widely(gram_.to_standard(), a, kWideRounding));
  }

  Array back(const Array& a, Blades blades, std::initializer_list<const Array*> operands) const {
    Array result = relabelled(algebra_, a);
    if (gram_.is_standard()) return result;
    result = exact_ ? outermorphism(exact_->from_standard, result)
                    : mapped_widely(gram_.from_standard(), result, kDoubleRounding);
    if (gram_.is_relabelling()) return result;
    if (blades == Blades::generated) result = ReachableBlades(algebra_->algebra(), operands).kept(result);
    // The roots that scale the standard vectors cancel, but in a large formula finding that takes too long.
    constexpr std::size_t kFewSymbols = 8;
    return exact_ && symbols_in(result).count() <= kFewSymbols ? simplify(result) : result;
  }

 private:
  AlgebraRef algebra_;
  const Gram& gram_;
  AlgebraRef standard_;
  std::optional<ExactBasis> exact_;
};

}  // namespace

AlgebraRef make(const Array& products, numeric::Method method) {
  if (products.rows() != products.columns())
    fail(Status::argument, "a Gram matrix is square, not ", products.shape());
  if (has_symbols(products)) fail(Status::argument, "a Gram matrix holds numbers, not symbols");
  const Array numbers = to_doubles(products);
  if (!numbers.is_real()) fail(Status::argument, "a Gram matrix holds real numbers");
  return make_algebra(gram_signature(static_cast<int>(numbers.rows()), numbers.entries_if<double>()->all()),
                      method);
}

Array relabelled(const AlgebraRef& algebra, const Array& a) {
  if (a.is_plain()) return in_algebra(algebra, a);
  return a.visit_any([&](const auto& entries) { return Array(algebra, entries); });
}

AlgebraRef euclidean_of(const AlgebraRef& algebra) {
  return {algebra, &algebra->euclidean()};
}

Array matrix_of(const Gram& gram) {
  return from_coefficients<double>(nullptr, gram.vectors(), gram.vectors(), gram.entries());
}

Array lowered(const Array& a) {
  const Gram& gram = *a.algebra().gram();
  if (a.is_symbolic()) return outermorphism(matrix_of(gram), a);
  return mapped_widely(std::vector<long double>(gram.entries().begin(), gram.entries().end()), a,
                       kWideRounding);
}

Array in_standard_basis(const Array& a, const std::function<Array(const Array&)>& compute, Blades blades) {
  const Change change(a.algebra_ref(), a.is_symbolic());
  return change.back(compute(change.there(a)), blades, {&a});
}

Array in_standard_basis(const Array& a, const Array& b,
                        const std::function<Array(const Array&, const Array&)>& compute) {
  const Change change(common_algebra(a.algebra_ref(), b.algebra_ref()), either_is_symbolic(a, b));
  return change.back(compute(change.there(exact_like(a, b)), change.there(exact_like(b, a))),
                     Blades::generated, {&a, &b});
}

}  // namespace sugar::gram
