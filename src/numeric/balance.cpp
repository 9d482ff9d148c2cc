#include "numeric/balance.hpp"

#include "numeric/blocks/block.hpp"

namespace sugar::numeric {
namespace {

constexpr int kAbsent = std::numeric_limits<int>::min();

int binary_exponent(double size) {
  return size == 0 ? kAbsent : std::ilogb(size);
}

// The largest binary exponent, after adding shift(blade), among the terms whose blades agree with `wanted`
// on the bits of `fixed`.
template <class T, class Shift>
int largest_exponent(const Algebra& algebra, const Entries<T>& a, Mask fixed, Mask wanted, Shift shift) {
  const BladeOrder& order = algebra.order();
  int largest = kAbsent;
  for (std::size_t k = 0; k < a.all().size(); ++k) {
    const Mask blade = order.blade(k & algebra.pseudoscalar());
    if ((blade & fixed) != wanted || a.all()[k] == T{}) continue;
    largest = std::max(largest, binary_exponent(largest_part(a.all().subspan(k, 1))) + shift(blade));
  }
  return largest;
}

// The exponent for n0; that for ni is its negative.
int conformal_exponent(int with_n0, int with_ni, int rest) {
  const int larger = std::max(with_n0, with_ni);
  if (larger == kAbsent) return 0;
  int excess = larger - (rest == kAbsent ? 0 : rest);
  if (std::min(with_n0, with_ni) != kAbsent) {
    // Scaling further, or upwards, would spoil the smaller part when the scaling is undone.
    excess = std::max(0, larger - std::max(rest, (with_n0 + with_ni) / 2));
  }
  return with_ni > with_n0 ? excess : -excess;
}

}  // namespace

template <class T>
VectorScaling::VectorScaling(const Engine& engine, const Entries<T>& a) : algebra_(engine.algebra()) {
  // Spinor blocks keep each product of null vectors in a layer of its own, where its size does not matter.
  const Mask nulls = algebra_.null_vectors();
  const bool scales_nulls = nulls != 0 && engine.method() == Method::regular;
  if (!algebra_.is_conformal() && !scales_nulls) return;

  exponents_.resize(algebra_.vectors());
  const auto largest = [&](Mask fixed, Mask wanted) {
    return largest_exponent(algebra_, a, fixed, wanted, [this](Mask blade) { return exponent_of(blade); });
  };
  if (algebra_.is_conformal()) {
    const Mask pair = algebra_.n0() | algebra_.ni();
    const int rest = std::max(largest(nulls | pair, 0), largest(nulls | pair, pair));
    exponents_.front() =
        conformal_exponent(largest(nulls | pair, algebra_.n0()), largest(nulls | pair, algebra_.ni()), rest);
    exponents_.back() = -exponents_.front();
  }
  const int body = scales_nulls ? largest(nulls, 0) : kAbsent;
  for (int k = 0; body != kAbsent && k < algebra_.vectors(); ++k) {
    const int own = (nulls & bit(k)) != 0 ? largest(bit(k), bit(k)) : kAbsent;
    if (own != kAbsent) exponents_[k] = body - own;
  }
}

int VectorScaling::exponent_of(Mask blade) const {
  int exponent = 0;
  for (Mask rest = blade & (algebra_.null_vectors() | algebra_.n0() | algebra_.ni()); rest != 0;
       rest &= rest - 1) {
    exponent += exponents_[std::countr_zero(rest)];
  }
  return exponent;
}

template <class T>
void VectorScaling::apply(Entries<T>& a, int direction) const {
  if (std::ranges::all_of(exponents_, [](int exponent) { return exponent == 0; })) return;
  const BladeOrder& order = algebra_.order();
  for (std::size_t k = 0; k < a.all().size(); ++k) {
    T& x = a.all()[k];
    if (x != T{})
      x = times_power_of_two(x, direction * exponent_of(order.blade(k & algebra_.pseudoscalar())));
  }
}

template <class T>
double largest_without(const Algebra& algebra, std::span<const T> a, Mask vectors) {
  if (vectors == 0) return largest_part(a);
  const BladeOrder& order = algebra.order();
  double largest = 0;
  for (std::size_t k = 0; k < a.size(); ++k) {
    if ((order.blade(k & algebra.pseudoscalar()) & vectors) == 0) {
      largest = std::max(largest, largest_part(a.subspan(k, 1)));
    }
  }
  return largest;
}

template <class T>
EntryScaling equilibration(const Algebra& algebra, const Entries<T>& a) {
  List<int> sizes(a.count());
  List<int> rows(a.rows(), kAbsent);
  List<int> columns(a.columns(), kAbsent);
  for (std::size_t k = 0; k < a.count(); ++k) {
    sizes[k] = binary_exponent(largest_without(algebra, a.entry(k), algebra.null_vectors()));
    rows[k / a.columns()] = std::max(rows[k / a.columns()], sizes[k]);
  }
  for (std::size_t k = 0; k < a.count(); ++k) {
    int& column = columns[k % a.columns()];
    if (sizes[k] != kAbsent) column = std::max(column, sizes[k] - rows[k / a.columns()]);
  }
  for (auto* exponents : {&rows, &columns}) {
    for (int& exponent : *exponents) exponent = exponent == kAbsent ? 0 : -exponent;
  }
  return {std::move(rows), std::move(columns)};
}

template <class T>
EntryScaling balancing_similarity(const Algebra& algebra, const Entries<T>& a) {
  if (a.count() == 1) return {{0}, {0}};
  Block<double> sizes(a.rows(), a.rows());
  for (std::size_t k = 0; k < a.count(); ++k) {
    sizes.body()(k / a.rows(), k % a.rows()) = largest_without(algebra, a.entry(k), algebra.null_vectors());
  }
  // LAPACK's norms must not overflow.
  scale_by_power_of_two(sizes.all(), -std::ilogb(std::max(1.0, largest_part(sizes.all()))));
  EntryScaling scaling;
  for (const double factor : lapack::balancing_factors(sizes.body())) {
    scaling.rows.push_back(-std::ilogb(factor));
    scaling.columns.push_back(std::ilogb(factor));
  }
  return scaling;
}

template VectorScaling::VectorScaling(const Engine&, const Entries<double>&);
template VectorScaling::VectorScaling(const Engine&, const Entries<Complex>&);
template void VectorScaling::apply(Entries<double>&, int) const;
template void VectorScaling::apply(Entries<Complex>&, int) const;
template double largest_without(const Algebra&, std::span<const double>, Mask);
template double largest_without(const Algebra&, std::span<const Complex>, Mask);
template EntryScaling equilibration(const Algebra&, const Entries<double>&);
template EntryScaling equilibration(const Algebra&, const Entries<Complex>&);
template EntryScaling balancing_similarity(const Algebra&, const Entries<double>&);
template EntryScaling balancing_similarity(const Algebra&, const Entries<Complex>&);

}  // namespace sugar::numeric
