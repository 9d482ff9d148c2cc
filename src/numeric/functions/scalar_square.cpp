#include "numeric/functions/scalar_square.hpp"

#include "numeric/tuning.hpp"

namespace sugar::numeric {

template <class T>
std::optional<ScalarSquare<T>> ScalarSquare<T>::of(const Algebra& algebra, const Entries<T>& a) {
  if (a.count() != 1) return std::nullopt;
  Entries<T> rest = a;
  const T scalar = std::exchange(rest.all()[0], T{});
  const auto square = product_if_scalar<T>(algebra, rest.all(), std::nullopt);
  if (!square) return std::nullopt;
  return ScalarSquare(scalar, std::move(rest), *square);
}

// The eigenvalues of N are then plus and minus one of its coefficients, or those times i.
template <class T>
bool ScalarSquare<T>::has_exact_root() const {
  const Wide<Complex> root = std::sqrt(Wide<Complex>(square_.value));
  return std::abs(square_.value) == square_.terms && Wide<Complex>(Complex(root)) == root;
}

template <class T>
template <class U>
Entries<U> ScalarSquare<T>::combine(Wide<U> a, Wide<U> b) const {
  Entries<U> result(1, 1, rest_.width());
  for (std::size_t k = 1; k < rest_.width(); ++k) {
    if (rest_.all()[k] != T{}) result.all()[k] = static_cast<U>(b * Wide<T>(rest_.all()[k]));
  }
  result.all()[0] = static_cast<U>(a);
  return result;
}

template <class T>
std::optional<Entries<T>> ScalarSquare<T>::exponential() const {
  const Wide<Complex> root = std::sqrt(Wide<Complex>(square_.value));
  if (std::abs(root) > tuning::kSquaringNorm && !has_exact_root()) return std::nullopt;
  const Wide<Complex> scalar = Wide<T>(scalar_);
  Wide<Complex> even = std::exp(scalar);
  Wide<Complex> odd = even;
  if (root.real() > 1) {
    const Wide<Complex> rising = std::exp(scalar + root) / 2.0L;
    const Wide<Complex> falling = std::exp(scalar - root) / 2.0L;
    even = rising + falling;
    odd = (rising - falling) / root;
  } else if (root != 0.0L) {
    even *= std::cosh(root);
    odd *= std::sinh(root) / root;
  }
  return combine<T>(narrow<Wide<T>>(even), narrow<Wide<T>>(odd));
}

template <class T>
Entries<Complex> ScalarSquare<T>::apply(const ScalarFunction& function, FunctionReport& report) const {
  Complex root(std::sqrt(Wide<Complex>(square_.value)));
  // A square that is only rounding must not lift the eigenvalues off a singular point or a cut.
  const double rounding = tuning::kBlockRounding * magnitude(scalar_);
  if (square_.is_zero_to_rounding() &&
      (function.meets_cut(scalar_, rounding) || function.reach(scalar_) <= rounding)) {
    root = 0;
  }

  // The function of diag(w, -w) + t [0 1; 0 0], with t t = 0, has the divided difference b in its corner.
  Blocks<Complex> blocks(1, Block<Complex>(2, 2, 1));
  Block<Complex>& block = blocks[0];
  block.body()(0, 0) = root;
  block.body()(1, 1) = -root;
  block.layer(1)(0, 1) = all_zero(rest_.all()) ? 0 : 1;
  report = apply_to_blocks(function, scalar_, blocks, scalar_ == T{} && has_exact_root());
  const Complex mean = 0.5 * block.body()(0, 0) + 0.5 * block.body()(1, 1);
  return combine<Complex>(report.constant + mean, block.layer(1)(0, 1));
}

template class ScalarSquare<double>;
template class ScalarSquare<Complex>;

}  // namespace sugar::numeric
