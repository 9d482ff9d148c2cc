// A motor is S + B, where the bivector B squares to -U, and S and U are dual numbers that commute with B.
// Its logarithm is that of a complex number, log(S^2 + U)/2 + B atan2(sqrt U, S)/sqrt U, in dual arithmetic.
#include "numeric/small/closed_forms.hpp"
#include "numeric/small/element.hpp"

namespace sugar::numeric {
namespace {

// Even, over Euclidean vectors and at most one null vector or ni.
bool is_motor(const Algebra& algebra, std::span<const double> a) {
  const auto& [p, q, r, conformal, gram] = algebra.signature();
  if (p > 3 || q > 0 || r > (conformal ? 0 : 1)) return false;
  const BladeOrder& order = algebra.order();
  for (std::size_t k = 0; k < a.size(); ++k) {
    if (a[k] != 0 && (is_odd(order.blade(k)) || (order.blade(k) & algebra.n0()) != 0)) return false;
  }
  return true;
}

// The derivative in u of g = atan2(sqrt u, s)/sqrt u, by its series where the formula would cancel.
double slope_of_angle(double s, double u, double g) {
  constexpr double kSeriesRadius = 0.1;
  constexpr int kTerms = 18;
  if (s <= 0 || u > kSeriesRadius * s * s) return (s / (s * s + u) - g) / (2 * u);
  double sum = 0;
  for (int k = kTerms; k > 0; --k) sum = -k / (2.0 * k + 1) - u / (s * s) * sum;
  return sum / (s * s * s);
}

}  // namespace

std::optional<Entries<double>> motor_logarithm(const Engine& engine, const Entries<double>& a) {
  if (!SmallElement::suits(engine, a) || !is_motor(engine.algebra(), a.all())) return std::nullopt;
  const SmallElement motor(engine, a.all());
  const SmallElement bivector = motor.with_grades_alone(bit(2));
  const SmallElement square = multiply(bivector, bivector);
  const double s = motor.scalar();
  const double u = -square.scalar();
  const double size = s * s + u;
  constexpr double kLargestSize = 1e100;
  constexpr double kNearCut = 1e-6;
  if (!(size < kLargestSize && size > 1 / kLargestSize) || (s < 0 && u < kNearCut * size))
    return std::nullopt;

  const SmallElement dual_s = motor.with_grades_alone(bit(4));
  const SmallElement minus_dual_u = square.with_grades_alone(bit(4));
  const double g = u > 0 ? std::atan2(std::sqrt(u), s) / std::sqrt(u) : 1 / s;
  SmallElement factor = motor.zero();
  factor.add_scalar(g);
  factor.add_scaled(-1 / size, dual_s);
  factor.add_scaled(-slope_of_angle(s, u, g), minus_dual_u);
  SmallElement logarithm = multiply(bivector, factor);
  constexpr double kNearOne = 0.5;
  logarithm.add_scalar((std::abs(size - 1) < kNearOne ? std::log1p((s - 1) * (s + 1) + u) : std::log(size)) /
                       2);
  logarithm.add_scaled(s / size, dual_s);
  logarithm.add_scaled(-0.5 / size, minus_dual_u);
  return all_finite(logarithm.all()) ? std::optional(logarithm.entries()) : std::nullopt;
}

}  // namespace sugar::numeric
