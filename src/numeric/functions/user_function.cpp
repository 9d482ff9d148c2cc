#include "numeric/functions/user_function.hpp"

#include <array>
#include <numbers>

#include "core/error.hpp"
#include "core/number_text.hpp"

namespace sugar::numeric {
namespace {

constexpr std::size_t kSamples = 128;
constexpr int kMostCircles = 64;
// After so many halvings, a small centre is assumed to be near a singular point at 0.
constexpr int kCirclesBeforeJump = 6;
// On a smaller circle, beside the centre, the sample points are mostly rounding.
constexpr double kSmallestRadius = 1e-7;
// A circle is kept at once if no sample is this much larger than the coefficients that are needed.
constexpr double kLargestPeak = 64;
// What is still taken for noise in a function that itself loses digits.
constexpr double kLargestNoise = 1e-11;

using Samples = std::array<Complex, kSamples>;

Samples roots_of_unity() {
  Samples roots;
  for (std::size_t k = 0; k < kSamples; ++k) {
    roots[k] = Complex(std::polar(1.0L, 2 * std::numbers::pi_v<long double> * k / kSamples));
  }
  return roots;
}

struct Circle {
  Series series;
  double peak = 0;   // the largest sample
  double noise = 0;  // the largest coefficient that would be 0 for an analytic function
};

std::optional<Circle> sample_circle(const ScalarFunction& function, Complex centre, Complex at_centre,
                                    double radius) {
  static const Samples kRoots = roots_of_unity();
  Circle circle{{radius, {at_centre}}, std::abs(at_centre)};
  List<Complex> samples;
  try {
    for (const Complex root : kRoots) samples.push_back(function.value(centre + radius * root));
  } catch (const Error& error) {
    const Status status = error.status();
    if (status == Status::domain || status == Status::singular || status == Status::overflow)
      return std::nullopt;
    throw;
  }
  for (std::size_t k = 0; k < kSamples; ++k) {
    circle.peak = std::max(circle.peak, std::abs(samples[k]));
    Complex sum = 0;
    for (std::size_t j = 0; j < kSamples; ++j) {
      sum += (samples[j] - at_centre) / static_cast<double>(kSamples) * std::conj(kRoots[j * k % kSamples]);
    }
    if (k == 0 || k >= kSamples / 2) {
      circle.noise = std::max(circle.noise, std::abs(sum));
    } else {
      circle.series.coefficients.push_back(sum);
    }
  }
  return circle;
}

}  // namespace

Complex UserFunction::call(Complex z, std::size_t order) const {
  // Adding 0 turns -0 into 0, so that a point on an axis always takes the same side of a cut.
  const Complex result = callback_({z.real() + 0.0, z.imag() + 0.0}, order);
  if (is_finite(result)) return result;
  fail(Status::domain, order == 0 ? name() : concat("derivative ", order, " of the function"),
       " has no finite value at ", number_text(z));
}

List<Complex> UserFunction::landmarks(Complex z) const {
  // The cuts of the usual functions lie along the axes.
  return {0, z.real(), Complex(0, z.imag())};
}

double UserFunction::reach(Complex z) const {
  return std::max(1.0, std::abs(z) / 2);
}

std::optional<Series> UserFunction::expand(Complex centre, double radius, std::size_t depth) const {
  if (radius > reach(centre) / 2) return std::nullopt;
  Complex at_centre;
  try {
    at_centre = value(centre);
  } catch (const Error& error) {
    // The mean of several eigenvalues need not be a point where the function has a value.
    if (radius == 0 || (error.status() != Status::domain && error.status() != Status::singular)) throw;
    return std::nullopt;
  }
  const double distance = std::abs(centre);
  const double smallest = std::max(2 * radius, kSmallestRadius * distance);
  std::optional<Circle> best;
  double step = std::max(reach(centre), static_cast<double>(depth) / 2);
  for (int attempt = 0; attempt < kMostCircles && step >= smallest; ++attempt, step /= 2) {
    if (attempt == kCirclesBeforeJump && !best && distance / 2 >= smallest && distance > 0) {
      step = std::min(step, distance / 2);
    }
    auto circle = sample_circle(*this, centre, at_centre, step);
    if (!circle || !(circle->noise <= kLargestNoise * circle->peak)) continue;
    const std::span<const Complex> terms = circle->series.coefficients;
    // The sample points themselves are rounded, which matters far from 0.
    const double rounding = 8 * kEpsilon * (circle->peak + distance / step * largest_part(terms.subspan(1)));
    const bool clean = circle->noise <= rounding;
    const bool tight =
        circle->peak <= kLargestPeak * largest_part(terms.first(std::min(depth + 1, terms.size())));
    if (clean || !best) best = std::move(circle);
    if (clean && tight) break;
  }
  if (!best) return std::nullopt;
  const double negligible = 2 * std::max(best->noise, kEpsilon / 4 * best->peak);
  for (Complex& x : std::span(best->series.coefficients).subspan(1)) x = std::abs(x) <= negligible ? 0 : x;
  return std::move(best->series);
}

Series UserFunction::derivatives(Complex centre, std::size_t order) const {
  Series series{1, {value(centre)}, true};
  if (!has_derivatives_) {
    fail(Status::unable, "the argument is defective at its eigenvalue ", number_text(centre),
         ", so a derivative is needed there, but the function is not analytic around that point");
  }
  double factorial = 1;
  for (std::size_t k = 1; k <= order; ++k) {
    factorial *= static_cast<double>(k);
    series.coefficients.push_back(call(centre, k) / factorial);
  }
  return series;
}

}  // namespace sugar::numeric
