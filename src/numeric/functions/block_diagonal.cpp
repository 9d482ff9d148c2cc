#include "numeric/functions/block_diagonal.hpp"

#include "numeric/blocks/block_product.hpp"
#include "numeric/blocks/block_solve.hpp"
#include "numeric/tuning.hpp"

namespace sugar::numeric {
namespace {

// Replaces c by the x with left x - x right = -c, for upper triangular factors with no common eigenvalue.
// LAPACK's ztrsyl takes the modulus of every entry of `left` at each call, which costs more than the solve.
void solve_sylvester(View<const Complex> left, View<const Complex> right, View<Complex> c) {
  for (std::size_t column = 0; column < c.columns; ++column) {
    const std::span<Complex> x = c.column(column);
    for (std::size_t k = 0; k < column; ++k) lapack::add_scaled<Complex>(-right(k, column), c.column(k), x);
    for (std::size_t k = c.rows; k-- > 0;) {
      x[k] /= right(column, column) - left(k, k);
      lapack::add_scaled<Complex>(x[k], left.column(k).first(k), x.first(k));
    }
  }
}

// Makes each cluster contiguous, and returns where they start.
List<std::size_t> sort_by_cluster(SchurForm& schur, const List<Cluster>& clusters) {
  List<std::size_t> owner(schur.t.rows());
  List<std::size_t> starts = {0};
  for (std::size_t k = 0; k < clusters.size(); ++k) {
    for (const std::size_t member : clusters[k].members) owner[member] = k;
    starts.push_back(starts.back() + clusters[k].members.size());
  }
  for (auto next = owner.begin(); next != owner.end(); ++next) {
    const auto place = std::upper_bound(owner.begin(), next, *next);
    if (place == next) continue;
    lapack::move_eigenvalue(schur.t.body(), schur.q.body(), next - owner.begin(), place - owner.begin());
    std::rotate(place, next, next + 1);
  }
  return starts;
}

double frobenius_norm(View<const Complex> a) {
  double sum = 0;
  for (std::size_t k = 0; k < a.columns; ++k) {
    for (const double x : as_doubles(a.column(k))) sum += x * x;
  }
  return std::sqrt(sum);
}

}  // namespace

SchurForm::SchurForm(const Block<Complex>& a) : t(body_of(a)), q(a.rows(), a.rows(), 0, Fill::none) {
  lapack::schur(t.body(), q.body());
}

BlockDiagonalForm::BlockDiagonalForm(const Block<Complex>& a, SchurForm schur, const List<Cluster>& clusters)
    : starts_(sort_by_cluster(schur, clusters)),
      v_(schur.q),
      v_inverse_(adjoint<Complex>(schur.q.body())),
      x_(Block<Complex>::identity(a.rows(), a.nulls())),
      d_(a.rows(), a.rows(), a.nulls()) {
  separate_body(schur);
  if (a.nulls() > 0) separate_layers(transform(v_inverse_, a, v_));
}

void BlockDiagonalForm::separate_body(const SchurForm& schur) {
  const View<const Complex> t = schur.t.body();
  Block<Complex> y(t.rows, t.rows);
  for (std::size_t k = 0; k + 1 < starts_.size(); ++k) {
    const std::size_t start = starts_[k];
    copy(t.square(start, size(k)), d_.body().square(start, size(k)));
    const View<Complex> above = y.body().part(0, start, start, size(k));
    copy(t.part(0, start, start, size(k)), above);
    solve_sylvester(t.square(0, start), t.square(start, size(k)), above);
  }
  lapack::multiply_by_unit_triangle(v_.body(), y.body());
  lapack::solve_unit_triangle(y.body(), v_inverse_.body());
}

// Layer k of a x = x d: the diagonal blocks give that layer of d, and the others that layer of x.
void BlockDiagonalForm::separate_layers(const Block<Complex>& a) {
  const UsedLayers used_a(a);
  used_a.require_affordable(std::pow(static_cast<double>(a.rows()), 3));
  UsedLayers used_x(a.layers());
  UsedLayers used_d(a.layers());
  for (Mask layer = 1; layer < a.layers(); ++layer) {
    const View<Complex> c = x_.layer(layer);
    copy(a.layer(layer), c);
    used_a.for_each_factoring(layer, used_x, [&](Mask left, Mask right, int sign) {
      lapack::multiply(sign, a.layer(left), x_.layer(right), 1, c);
    });
    used_x.for_each_factoring(layer, used_d, [&](Mask left, Mask right, int sign) {
      lapack::multiply(-sign, x_.layer(left), d_.layer(right), 1, c);
    });
    if (x_.is_zero(layer)) continue;
    for (std::size_t j = 0; j + 1 < starts_.size(); ++j) {
      const std::size_t start = starts_[j];
      const std::size_t end = starts_[j + 1];
      copy(c.square(start, size(j)), d_.layer(layer).square(start, size(j)));
      clear(c.square(start, size(j)));
      const View<Complex> own = d_.body().square(start, size(j));
      solve_sylvester(d_.body().square(0, start), own, c.part(0, start, start, size(j)));
      solve_sylvester(d_.body().square(end, a.rows() - end), own,
                      c.part(end, start, a.rows() - end, size(j)));
    }
    if (!x_.is_zero(layer)) used_x.add(layer);
    if (!d_.is_zero(layer)) used_d.add(layer);
  }
}

Block<Complex> BlockDiagonalForm::part(std::size_t cluster) const {
  Block<Complex> result(size(cluster), size(cluster), d_.nulls(), Fill::none);
  for (Mask layer = 0; layer < d_.layers(); ++layer) {
    copy(d_.layer(layer).square(starts_[cluster], size(cluster)), result.layer(layer));
  }
  return result;
}

double BlockDiagonalForm::condition(std::size_t cluster) const {
  const std::size_t side = v_.rows();
  const double condition = frobenius_norm(v_.body().part(0, starts_[cluster], side, size(cluster))) *
                           frobenius_norm(v_inverse_.body().part(starts_[cluster], 0, size(cluster), side)) /
                           static_cast<double>(size(cluster));
  return std::isnan(condition) ? kInfinity : condition;
}

LayerNorms BlockDiagonalForm::noise(const LayerNorms& sizes) const {
  LayerNorms noise = multiply(sizes, layer_norms(x_));
  for (double& x : noise) x *= tuning::kBlockRounding;
  return noise;
}

Block<Complex> BlockDiagonalForm::assemble(const List<Block<Complex>>& parts) const {
  Block<Complex> f(d_.rows(), d_.rows(), d_.nulls());
  for (std::size_t k = 0; k < parts.size(); ++k) {
    for (Mask layer = 0; layer < f.layers(); ++layer) {
      copy(parts[k].layer(layer), f.layer(layer).square(starts_[k], size(k)));
    }
  }
  if (f.nulls() > 0 && parts.size() > 1) {
    auto x_inverse = Block<Complex>::identity(f.rows(), f.nulls());
    solve_unipotent(x_, x_inverse);
    f = multiply(multiply(x_, f), x_inverse);
  }
  return transform(v_, f, v_inverse_);
}

}  // namespace sugar::numeric
