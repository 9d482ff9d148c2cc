#include "numeric/functions/taylor.hpp"

#include "core/number_text.hpp"
#include "numeric/blocks/block_product.hpp"
#include "numeric/tuning.hpp"

namespace sugar::numeric {
namespace {

// Clears the layers that are within their noise, and tells whether any other is left.
bool survives_rounding(Block<Complex>& a, const LayerNorms& noise) {
  const LayerNorms norms = layer_norms(a);
  bool survives = false;
  for (Mask layer = 0; layer < a.layers(); ++layer) {
    if (norms[layer] <= noise[layer] && std::isfinite(norms[layer])) {
      clear(a.layer(layer));
    } else {
      survives = true;
    }
  }
  return survives;
}

// The highest power of the offset that is not zero to rounding, if it is nilpotent.
std::optional<std::size_t> nilpotent_order(Block<Complex> offset, LayerNorms noise) {
  if (!survives_rounding(offset, noise)) return 0;
  // Powers of a very small or very large offset must not leave the range of doubles.
  const int exponent = -std::ilogb(largest_part(offset.all()));
  scale_by_power_of_two(offset.all(), exponent);
  scale_by_power_of_two(std::span(noise), exponent);
  const LayerNorms norms = layer_norms(offset);
  for (Mask layer = 0; layer < offset.layers(); ++layer) {
    noise[layer] = norms[layer] == 0 ? 0 : 2 * noise[layer] + tuning::kBlockRounding * norms[layer];
  }
  Block<Complex> power = offset;
  for (std::size_t order = 1; order <= jordan_depth(offset.rows(), offset.nulls()); ++order) {
    const LayerNorms bound = multiply(layer_norms(power), noise);
    power = multiply(power, offset);
    if (!survives_rounding(power, bound)) return order;
  }
  return std::nullopt;
}

}  // namespace

std::size_t jordan_depth(std::size_t side, int nulls) {
  constexpr std::size_t kLongestChain = 32;
  return std::min(side, kLongestChain) - 1 + nulls;
}

LocalValue sum_series(const Series& series, const Block<Complex>& offset) {
  const List<Complex>& c = series.coefficients;
  // later[k] bounds every coefficient from k on; those beyond the last are taken to be like the last two.
  List<double> later(c.size() + 1);
  later.back() = series.finite ? 0 : std::max(magnitude(c.back()), magnitude(c[c.size() - 2]));
  for (std::size_t k = c.size(); k-- > 0;) later[k] = std::max(later[k + 1], magnitude(c[k]));

  LocalValue result{c[0], Block<Complex>(offset.rows(), offset.rows(), offset.nulls()), 0, later[0]};
  Block<Complex> variable = offset;
  for (Complex& x : variable.all()) x /= series.step;
  const double growth = std::max(1.0, one_norm(variable.body()));
  Block<Complex> power = variable;
  LayerNorms summed(offset.layers());
  bool converged = c.size() == 1;
  for (std::size_t k = 1; k < c.size() && !converged; ++k) {
    if (k > 1) power = multiply(power, variable);
    result.rest.add_scaled(c[k], power);
    const LayerNorms norms = layer_norms(power);
    converged = true;
    for (Mask layer = 0; layer < offset.layers(); ++layer) {
      summed[layer] += magnitude(c[k]) * norms[layer];
      // A layer with j null vectors may first appear in the j-th power.
      const bool may_feed_others = norms[layer] > 0 && k < static_cast<std::size_t>(offset.nulls());
      const bool matters = later[k + 1] * norms[layer] * growth > kEpsilon / 4 * summed[layer];
      converged = converged && !(matters || (may_feed_others && later[k + 1] > 0));
    }
  }
  result.error = kEpsilon * summed[0];
  if (!converged) {
    const LayerNorms norms = layer_norms(power);
    for (Mask layer = 0; layer < offset.layers(); ++layer) {
      const double missing = later.back() * norms[layer] * growth;
      if (missing > 0)
        result.error = std::max(result.error, result.scale * missing / (summed[layer] + missing));
    }
  }
  return result;
}

LocalValue evaluate_at_point(const ScalarFunction& function, Complex centre, double radius,
                             const Block<Complex>& offset, const LayerNorms& noise) {
  const std::optional<std::size_t> order = nilpotent_order(offset, noise);
  if (order == 0U) {
    const Complex value = function.value(centre);
    return {value, Block<Complex>(offset.rows(), offset.rows(), offset.nulls()), 0, magnitude(value)};
  }
  std::optional<Series> series;
  if (!order || !function.prefers_derivatives()) {
    series = function.expand(centre, radius, order.value_or(jordan_depth(offset.rows(), offset.nulls())));
  }
  if (!series && !order) {
    function.value(centre);  // a pole is the better reason
    fail(Status::unable, "rounding blurs the eigenvalues near ", number_text(centre),
         " too much to evaluate ", function.name(), " there");
  }
  return sum_series(series ? *series : function.derivatives(centre, *order), offset);
}

}  // namespace sugar::numeric
