#include "numeric/functions/scaling_and_squaring.hpp"
#include "numeric/small/closed_forms.hpp"
#include "numeric/small/element.hpp"

namespace sugar::numeric {
namespace {

// Above this, rounding of an angle or the range of doubles needs the general method's care.
constexpr double kLargestExponent = 32;

// exp(shift + a), where a squares to the scalar `square`.
SmallElement exponential_of_simple(double shift, SmallElement a, double square) {
  const double root = std::sqrt(std::abs(square));
  const double size = std::exp(shift);
  if (root > 0) a.scale(1 / root);
  a.scale(size * (square < 0 ? std::sin(root) : square > 0 ? std::sinh(root) : 1));
  a.add_scalar(size * (square < 0 ? std::cos(root) : std::cosh(root)));
  return a;
}

}  // namespace

std::optional<Entries<double>> small_exponential(const Engine& engine, const Entries<double>& a) {
  if (!SmallElement::suits(engine, a)) return std::nullopt;
  SmallElement rest(engine, a.all());
  const double shift = std::exchange(rest.all()[0], 0);
  const double norm = body_norm(rest);
  if (!(norm + std::abs(shift) <= kLargestExponent)) return std::nullopt;
  const SmallElement square = multiply(rest, rest);
  if (is_scalar_to_rounding(square, rest)) {
    rest = exponential_of_simple(shift, rest, square.scalar());
  } else {
    rest = scale_and_square(shift, rest, square, false);
  }
  return all_finite(rest.all()) ? std::optional(rest.entries()) : std::nullopt;
}

}  // namespace sugar::numeric
