#include "numeric/functions/singularities.hpp"

#include <numbers>

namespace sugar::numeric {

std::optional<SingularPoint> Singularities::nearest_point(Complex z) const {
  if (first_pole) {
    const double along = on_imaginary_axis ? z.imag() : z.real();
    const double pole = *first_pole + std::round((along - *first_pole) / std::numbers::pi) * std::numbers::pi;
    return SingularPoint{on_imaginary_axis ? Complex(0, pole) : Complex(pole), -2};
  }
  if (points.empty()) return std::nullopt;
  return *std::ranges::min_element(points, {}, [z](const SingularPoint& x) { return std::abs(z - x.place); });
}

std::optional<Complex> Singularities::foot_on_cut(Complex z) const {
  const double along = on_imaginary_axis ? z.imag() : z.real();
  const double t = reciprocal ? (along == 0 ? -kInfinity : 1 / along) : along;
  const bool on_cut = (cut == Cut::below_zero && t < 0) || (cut == Cut::below_one && t < 1) ||
                      (cut == Cut::outside_unit && std::abs(t) > 1);
  if (!on_cut) return std::nullopt;
  return on_imaginary_axis ? Complex(0, along) : Complex(along);
}

Complex Singularities::on_agreed_side(Complex z) const {
  if (on_imaginary_axis) return z.real() == 0 ? Complex(z.imag() < 0 ? -0.0 : 0.0, z.imag()) : z;
  return z.imag() == 0 ? Complex(z.real(), cut == Cut::outside_unit && z.real() > 0 ? -0.0 : 0.0) : z;
}

}  // namespace sugar::numeric
