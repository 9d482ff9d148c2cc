#include "numeric/functions/built_in_function.hpp"

#include "core/error.hpp"
#include "core/number_text.hpp"

namespace sugar::numeric {

bool BuiltInFunction::is_pole(Complex z) const {
  const auto point = definition_.singularities.nearest_point(z);
  return point && point->place == z && point->order <= -1;
}

Complex BuiltInFunction::plain_value(Complex z) const {
  const Complex result = definition_.value(z);
  if (is_finite(result)) return result;
  if (is_pole(z)) fail(Status::domain, name(), " has no value at ", number_text(z));
  fail(Status::overflow, name(), " of ", number_text(z), " is too large for double precision");
}

Complex BuiltInFunction::value(Complex z) const {
  if (is_pole(z)) {
    fail(Status::domain, name(), " has no value at ", number_text(z),
         ", which to rounding is an eigenvalue of its argument");
  }
  return plain_value(z);
}

List<Complex> BuiltInFunction::landmarks(Complex z) const {
  const Singularities& singularities = definition_.singularities;
  List<Complex> places;
  if (const auto point = singularities.nearest_point(z)) places.push_back(point->place);
  // The two halves of a reciprocal cut meet at 0, and take opposite sides.
  if (singularities.reciprocal) places.emplace_back(0);
  if (const auto foot = singularities.foot_on_cut(z)) places.push_back(*foot);
  return places;
}

double BuiltInFunction::reach(Complex z) const {
  const auto point = definition_.singularities.nearest_point(z);
  const double distance = point ? std::abs(z - point->place) : kInfinity;
  return std::min(distance * definition_.reach_factor, definition_.longest_reach);
}

bool BuiltInFunction::meets_cut(Complex z, double radius) const {
  const auto foot = definition_.singularities.foot_on_cut(z);
  return foot && std::abs(z - *foot) <= radius;
}

std::optional<Series> BuiltInFunction::expand(Complex centre, double radius, std::size_t depth) const {
  const double step = reach(centre);
  if (step == 0 || radius > step / 2) return std::nullopt;
  // Derivatives slow the decay of the terms, so they count more than once.
  const double decay_terms = radius == 0 ? 0 : std::ceil(std::log(kEpsilon / 64) / std::log(radius / step));
  Series series{step,
                List<Complex>(static_cast<std::size_t>(decay_terms) + (radius == 0 ? 1 : 4) * depth + 4)};
  series.coefficients[0] = value(centre);
  definition_.continue_series(centre, series);
  return series;
}

Series BuiltInFunction::derivatives(Complex centre, std::size_t order) const {
  Series series{1, List<Complex>(order + 1), true};
  series.coefficients[0] = value(centre);
  // Only a power has derivatives at its singular point, and those that exist are 0.
  const auto point = definition_.singularities.nearest_point(centre);
  if (!point || static_cast<double>(order) >= point->order + 1) {
    fail(Status::domain, name(), " has no value here: the argument is defective at its eigenvalue ",
         number_text(centre), ", where ", name(), " has no derivative",
         order > 1 ? concat(" of order ", order) : "");
  }
  return series;
}

}  // namespace sugar::numeric
