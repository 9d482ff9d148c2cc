#include "numeric/functions/clusters.hpp"

#include <numeric>

#include "numeric/functions/taylor.hpp"

namespace sugar::numeric {
namespace {

// Rounding scatters a k-fold eigenvalue over eps^(1/k) of the norm; this covers k up to 16.
constexpr double kWidestScatter = 0.125;

// The points in the order in which Prim's algorithm joins them, each with its nearest earlier point. Every
// cluster of single linkage is a run in this order, and its longest link is where it splits.
struct Linkage {
  List<std::size_t> order;
  List<std::size_t> neighbour;
  List<double> distance;
};

Linkage link_points(const List<Complex>& points) {
  const std::size_t count = points.size();
  Linkage linkage{List<std::size_t>(count), List<std::size_t>(count), List<double>(count, kInfinity)};
  auto& [order, neighbour, distance] = linkage;
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t k = 1; k < count; ++k) {
    std::size_t nearest = k;
    for (std::size_t j = k; j < count; ++j) {
      const double length = magnitude(points[order[j]] - points[order[k - 1]]);
      if (length < distance[j]) {
        distance[j] = length;
        neighbour[j] = order[k - 1];
      }
      if (distance[j] < distance[nearest]) nearest = j;
    }
    std::swap(order[k], order[nearest]);
    std::swap(neighbour[k], neighbour[nearest]);
    std::swap(distance[k], distance[nearest]);
  }
  return linkage;
}

}  // namespace

Spectrum::Spectrum(const ScalarFunction& function, View<const Complex> t, Complex shift, double tolerance)
    : function_(function), t_(t), shift_(shift), tolerance_(tolerance), norm_(one_norm(t)) {
  for (std::size_t k = 0; k < t.rows; ++k) {
    const Complex z = eigenvalue(k);
    const List<Complex> landmarks = function.landmarks(z);
    const auto found =
        std::ranges::find_if(landmarks, [&](Complex place) { return are_one_to_rounding(z, place); });
    anchors_.push_back(found == landmarks.end() ? z : *found);
  }
}

// Estimates the norm of inv(t - z) by one back substitution, with the right-hand side chosen to make it grow
// (Cline, Moler, Stewart and Wilkinson, 1979).
bool Spectrum::is_eigenvalue_to_rounding(Complex z) const {
  List<Complex> sums(t_.rows);
  for (std::size_t k = t_.rows; k-- > 0;) {
    const Complex pivot = t_(k, k) + (shift_ - z);
    const double size = std::abs(sums[k]);
    if (size + tolerance_ >= std::abs(pivot)) return true;
    const Complex x = (size == 0 ? tolerance_ : sums[k] / size * (size + tolerance_)) / pivot;
    for (std::size_t row = 0; row < k; ++row) sums[row] -= t_(row, k) * x;
  }
  return false;
}

// The way between them must be eigenvalues to rounding too, or b is merely another eigenvalue.
bool Spectrum::are_one_to_rounding(Complex a, Complex b) const {
  const double distance = std::abs(a - b);
  if (distance <= tolerance_) return true;
  if (distance > kWidestScatter * norm_) return false;
  return is_eigenvalue_to_rounding(b) && is_eigenvalue_to_rounding(a + 0.41 * (b - a)) &&
         is_eigenvalue_to_rounding(a + 0.73 * (b - a));
}

Cluster Spectrum::gather(std::span<const std::size_t> members) const {
  // Averaging differences leaves the centre exactly on a point or an axis that all anchors share.
  const Complex first = anchors_[members[0]];
  Complex offset = 0;
  for (const std::size_t k : members) offset += (anchors_[k] - first) / static_cast<double>(members.size());
  Cluster cluster{{members.begin(), members.end()}, first + offset, 0, std::nullopt};
  for (const std::size_t k : members) {
    cluster.radius = std::max(cluster.radius, std::abs(t_(k, k) + (shift_ - cluster.centre)));
  }
  return cluster;
}

// It does not if the cluster lies across a cut.
bool Spectrum::agrees_at_members(const Series& series, const Cluster& cluster) const {
  double error = 0;
  double size = std::abs(series.coefficients[1]) * (std::abs(cluster.centre) / series.step);
  for (const std::size_t k : cluster.members) {
    const Complex t = (anchors_[k] - cluster.centre) / series.step;
    const auto horner = [t](Complex sum, Complex coefficient) { return sum * t + coefficient; };
    const Complex sum =
        std::accumulate(series.coefficients.rbegin(), series.coefficients.rend(), Complex(), horner);
    const Complex value = function_.value(anchors_[k]);
    error = std::max(error, std::abs(sum - value));
    size = std::max(size, std::abs(value));
  }
  return error <= 256 * kEpsilon * size;
}

List<Cluster> Spectrum::clusters(double gap, int nulls) const {
  const Linkage linkage = link_points(anchors_);
  List<Cluster> result;
  List<std::pair<std::size_t, std::size_t>> runs = {{0, anchors_.size()}};
  while (!runs.empty()) {
    const auto [first, end] = runs.back();
    runs.pop_back();
    Cluster cluster = gather(std::span(linkage.order).subspan(first, end - first));
    if (end - first > 1) {
      const auto distances = std::span(linkage.distance).subspan(first + 1, end - first - 1);
      const std::size_t weakest = first + 1 + (std::ranges::max_element(distances) - distances.begin());
      const Complex a = anchors_[linkage.order[weakest]];
      const Complex b = anchors_[linkage.neighbour[weakest]];
      const double reach = function_.reach(cluster.centre);
      // A scatter as wide as the reach cannot be mended by a series; apart, its error at least shows.
      const bool is_point = a == b || (cluster.radius <= reach / 2 && are_one_to_rounding(a, b));
      if (!is_point && reach > 0 && linkage.distance[weakest] <= gap * reach) {
        cluster.series = function_.expand(cluster.centre, cluster.radius, jordan_depth(end - first, nulls));
      }
      if (!is_point && !(cluster.series && agrees_at_members(*cluster.series, cluster))) {
        runs.emplace_back(weakest, end);
        runs.emplace_back(first, weakest);
        continue;
      }
    }
    result.push_back(std::move(cluster));
  }
  // In the order of the diagonal, the fewest eigenvalues have to move.
  std::ranges::sort(result, {}, [](const Cluster& cluster) { return std::ranges::min(cluster.members); });
  return result;
}

}  // namespace sugar::numeric
