#include "numeric/functions/block_function.hpp"

#include "numeric/blocks/block_product.hpp"
#include "numeric/functions/block_diagonal.hpp"
#include "numeric/functions/taylor.hpp"
#include "numeric/tuning.hpp"

namespace sugar::numeric {
namespace {

struct Errors {
  double method = 0;    // what the algorithm may have lost
  double argument = 0;  // what rounding of the argument may change
  double scale = 0;     // what both are measured against

  void include(const Errors& other) {
    method = std::max(method, other.method);
    argument = std::max(argument, other.argument);
    scale = std::max(scale, other.scale);
  }
};

// Exactly so, as when the body is 0 or the data are integers. The Schur form would scatter the eigenvalues.
bool has_nilpotent_body(const Block<Complex>& a) {
  Block<Complex> power = body_of(a);
  for (std::size_t exponent = 1; !power.is_zero(0); exponent *= 2) {
    if (exponent >= a.rows()) return false;
    scale_by_power_of_two(power.all(), -std::ilogb(largest_part(power.all())));
    power = multiply(power, power);
    Complex trace = 0;
    for (std::size_t k = 0; k < a.rows(); ++k) trace += power.body()(k, k);
    if (trace != 0.0) return false;
  }
  return true;
}

// How far the value moves when an eigenvalue does. The move is along an axis, so that it crosses no cut.
double change_under_rounding(const ScalarFunction& function, Complex centre, double uncertainty) {
  const double reach = function.reach(centre);
  if (reach == 0 || uncertainty <= tuning::kMethodError * reach) return 0;
  if (!std::isfinite(uncertainty)) return kInfinity;
  const Complex step =
      std::abs(centre.imag()) > std::abs(centre.real()) ? Complex(0, uncertainty) : uncertainty;
  const Complex value = function.value(centre);
  return std::min(std::abs(function.value(centre + step) - value),
                  std::abs(function.value(centre - step) - value));
}

class Evaluation {
 public:
  Evaluation(const ScalarFunction& function, Complex shift, Blocks<Complex>& blocks, bool exact)
      : function_(function),
        shift_(shift),
        blocks_(blocks),
        sizes_(largest_layer_norms(blocks)),
        exact_(exact) {
    body_norm_ = sizes_[0];
    sizes_[0] += magnitude(shift);
    tolerance_ = tuning::kBlockRounding * sizes_[0];
    if (!all_finite(std::span(sizes_)))
      fail(Status::overflow, "the argument is too large for double precision");
  }

  FunctionReport run() {
    if (!around_shift()) {
      for (Block<Complex>& block : blocks_) by_schur_form(block);
    }
    if (errors_.argument > tuning::kArgumentError * errors_.scale) {
      fail(Status::unable, "rounding of the argument leaves fewer than three correct digits of ",
           function_.name());
    }
    if (!(errors_.method <= tuning::kMethodError * errors_.scale)) {
      fail(Status::unable, "the eigenvalues of the argument are too ill-conditioned to evaluate ",
           function_.name(), " to six digits");
    }
    report_.scale = errors_.scale;
    return std::move(report_);
  }

 private:
  // When every eigenvalue is at or near the shift, one series does it all.
  bool around_shift() {
    Complex centre = shift_;
    std::optional<Series> series;
    if (std::ranges::all_of(blocks_, has_nilpotent_body)) {
      const Block<Complex> zero(1, 1);
      centre =
          Spectrum(function_, zero.body(), shift_, tuning::kBlockRounding * magnitude(shift_)).anchors()[0];
    } else {
      const double radius = body_norm_ + tolerance_;
      if (radius > tuning::kNearScalar * function_.reach(shift_) || function_.meets_cut(shift_, radius))
        return false;
      series = function_.expand(shift_, radius, jordan_depth(1, blocks_[0].nulls()) + 1);
      if (!series) return false;
    }
    for (Block<Complex>& block : blocks_) {
      LocalValue local = series ? sum_series(*series, block)
                                : evaluate_at_point(function_, centre, 0, block, LayerNorms(block.layers()));
      block = std::move(local.rest);
      report_.constant = local.constant;
      errors_.include({local.error, 0, std::max(local.scale, one_norm(block.body()))});
    }
    report_.eigenvalues = {centre};
    return true;
  }

  void by_schur_form(Block<Complex>& block) {
    const SchurForm schur(block);
    const Spectrum spectrum(function_, schur.t.body(), shift_, tolerance_);
    std::ranges::copy(spectrum.anchors(), std::back_inserter(report_.eigenvalues));
    // Each null vector divides once more by the distance between clusters, so with them those are widest.
    const bool widest = block.nulls() > 0;
    auto best =
        by_clusters(block, schur, spectrum.clusters(widest ? kInfinity : tuning::kClusterGap, block.nulls()));
    if (!widest && !(best.second.method <= tuning::kRetryError * best.second.scale)) {
      auto wide = by_clusters(block, schur, spectrum.clusters(kInfinity, 0));
      if (!(wide.second.method >= best.second.method)) best = std::move(wide);
    }
    block = std::move(best.first);
    errors_.include(best.second);
  }

  std::pair<Block<Complex>, Errors> by_clusters(const Block<Complex>& block, const SchurForm& schur,
                                                const List<Cluster>& clusters) const {
    const BlockDiagonalForm form(block, schur, clusters);
    const LayerNorms noise = form.noise(sizes_);
    Errors errors;
    List<Block<Complex>> parts;
    for (std::size_t k = 0; k < clusters.size(); ++k) {
      const Cluster& cluster = clusters[k];
      Block<Complex> offset = form.part(k);
      offset.add_scalar(shift_ - cluster.centre);
      const double condition = form.condition(k);
      LayerNorms own_noise = noise;
      for (double& x : own_noise) x *= condition;
      // What moved an eigenvalue onto its anchor is rounding by definition.
      if (offset.rows() == 1) own_noise[0] = std::max(own_noise[0], magnitude(offset.body()(0, 0)));
      LocalValue local =
          cluster.series ? sum_series(*cluster.series, offset)
                         : evaluate_at_point(function_, cluster.centre, cluster.radius, offset, own_noise);
      local.rest.add_scalar(local.constant);
      const double uncertainty = exact_ ? 0 : kEpsilon * sizes_[0] * condition;
      errors.include({condition * (local.error + kEpsilon * one_norm(local.rest.body())),
                      change_under_rounding(function_, cluster.centre, uncertainty), local.scale});
      parts.push_back(std::move(local.rest));
    }
    Block<Complex> value = form.assemble(parts);
    errors.include({0, 0, one_norm(value.body())});
    return {std::move(value), errors};
  }

  const ScalarFunction& function_;
  Complex shift_;
  Blocks<Complex>& blocks_;
  LayerNorms sizes_;  // with the shift
  bool exact_;
  double body_norm_;  // without it
  double tolerance_;
  Errors errors_;
  FunctionReport report_;
};

}  // namespace

FunctionReport apply_to_blocks(const ScalarFunction& function, Complex shift, Blocks<Complex>& blocks,
                               bool exact) {
  return Evaluation(function, shift, blocks, exact).run();
}

}  // namespace sugar::numeric
