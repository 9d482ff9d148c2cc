#include "numeric/functions/block_exponential.hpp"

#include "numeric/blocks/block_product.hpp"

namespace sugar::numeric {
namespace {

constexpr std::size_t kGroup = 4;
// Past this one more squaring is cheaper than more terms.
constexpr double kLargestRadius = 1.4;

// The terms of degree 1 to kGroup * groups suffice, relative to the first. Each null vector in a layer
// takes up one factor, and so needs one more term.
std::size_t groups_needed(double radius, double norm, int nulls) {
  std::size_t degree = 1;
  double term = radius * radius / 2;
  const double negligible = kEpsilon / 2 * std::min(1.0, norm);
  for (; term > negligible; ++degree) term *= radius / static_cast<double>(degree + 2);
  // The radius bounds the powers only from the sixth on; a nilpotent body can hide a few from each null
  // vector.
  const std::size_t hidden = radius < norm / 16 ? 5 : 0;
  return (std::max<std::size_t>(degree, hidden) + nulls * (1 + hidden) + kGroup - 1) / kGroup;
}

template <class S>
void exponentiate_one(S shift, Block<S>& a, bool without_constant) {
  Blocks<S> powers;
  powers.reserve(kGroup);
  powers.push_back(std::move(a));
  powers.push_back(multiply(powers[0], powers[0]));
  powers.push_back(multiply(powers[1], powers[0]));
  powers.push_back(multiply(powers[1], powers[1]));
  const double radius =
      std::max(std::cbrt(one_norm(powers[2].body())), std::pow(one_norm(powers[3].body()), 0.25));
  const int squarings = radius <= kLargestRadius ? 0 : std::ilogb(radius / kLargestRadius) + 1;
  const double step = std::ldexp(1.0, -squarings);
  const std::size_t groups =
      groups_needed(radius * step, one_norm(powers[0].body()) * step, powers[0].nulls());
  for (std::size_t k = 0; k < kGroup; ++k) {
    scale_by_power_of_two(powers[k].all(), -squarings * static_cast<int>(k + 1));
  }

  // The shift goes in before the squaring: exp(799 e1) overflows where exp(-800 + 799 e1) does not.
  const S factor = std::exp(shift * step);
  std::vector<double> coefficients = {1};
  for (std::size_t k = 1; k <= kGroup * groups; ++k) {
    coefficients.push_back(coefficients.back() / static_cast<double>(k));
  }
  Block<S> sum(powers[0].rows(), powers[0].rows(), powers[0].nulls());
  for (std::size_t group = groups; group-- > 0;) {
    if (group + 1 < groups) sum = multiply(sum, powers.back());
    for (std::size_t k = kGroup; k-- > 0;) sum.add_scaled(coefficients[group * kGroup + k + 1], powers[k]);
  }
  if (!without_constant) sum.add_scalar(1);
  sum.scale(factor);
  for (int k = 0; k < squarings; ++k) sum = multiply(sum, sum);
  a = std::move(sum);
}

}  // namespace

template <class S>
S exponentiate(S shift, Blocks<S>& blocks) {
  // With no squaring ahead the constant term stays apart, and the small terms keep their digits.
  const bool without_constant = largest_body_norm(blocks) <= 1;
  for (Block<S>& block : blocks) exponentiate_one(shift, block, without_constant);
  return without_constant ? std::exp(shift) : S{};
}

template double exponentiate(double, Blocks<double>&);
template Complex exponentiate(Complex, Blocks<Complex>&);

}  // namespace sugar::numeric
