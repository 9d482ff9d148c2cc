#include "support/spaces.hpp"

#include <algorithm>
#include <cstdlib>
#include <random>

namespace {

std::vector<std::vector<double>> diagonal(int p, int q, int r, int margin) {
  const int n = p + q + r + 2 * margin;
  std::vector gram(n, std::vector<double>(n));
  for (int k = 0; k < p + q; ++k) gram[k + margin][k + margin] = k < p ? 1 : -1;
  return gram;
}

}  // namespace

Space orthogonal_space(int p, int q, int r) {
  return {sugar::Algebra(p, q, r), diagonal(p, q, r, 0), r > 0};
}

Space conformal_space(int p, int q, int r) {
  Space space{sugar::Algebra::conformal(p, q, r), diagonal(p, q, r, 1), r > 0};
  space.gram.front().back() = space.gram.back().front() = -1;
  return space;
}

Space gram_space(const std::vector<std::vector<double>>& gram, bool degenerate) {
  std::vector<double> entries;
  for (const std::vector<double>& row : gram) std::ranges::copy(row, std::back_inserter(entries));
  return {sugar::Algebra::gram(entries), gram, degenerate};
}

// The vectors are random and skew, but not nearly dependent, so the laws keep their tolerances.
Space gram_space(int p, int q, int r) {
  const int n = p + q + r;
  std::mt19937 generator(100 * p + 10 * q + r);
  std::vector vectors(n, std::vector<double>(n));
  for (int k = 0; k < n * n; ++k) {
    const double noise = static_cast<double>(generator() % 2001) / 1000 - 1;
    vectors[k / n][k % n] = (k % n == (k / n + 1) % n ? 0.9 : 0) + noise / (n + 1);
  }
  std::vector gram(n, std::vector<double>(n));
  for (int k = 0; k < n * n; ++k) {
    for (int j = 0; j < p + q; ++j)
      gram[k / n][k % n] += (j < p ? 1 : -1) * vectors[k / n][j] * vectors[k % n][j];
  }
  return gram_space(gram, r > 0);
}

std::vector<Space> gram_spaces(int most_vectors) {
  std::vector<Space> spaces = {
      gram_space({{0, 0, 0, -1}, {0, 1, 0, 0}, {0, 0, 1, 0}, {-1, 0, 0, 0}}, false),
      gram_space({{0, 0, 0}, {0, -1, 0}, {0, 0, 1}}, true),
      gram_space({{0, 0, 0.5, 0}, {0, 0, 0, 0.5}, {0.5, 0, 0, 0}, {0, 0.5, 0, 0}}, false),
      gram_space({{0, 0.75, 0.5}, {0.75, 0, 0.5}, {0.5, 0.5, 0}}, false),
      gram_space({{1, 0, 0.5, 0}, {0, 0.5, 0, 0.5}, {0.5, 0, -1, 0}, {0, 0.5, 0, 0.5}}, true)};
  for (const auto& [p, q, r] : {std::tuple(1, 0, 0),
                                {2, 0, 0},
                                {1, 1, 0},
                                {1, 0, 1},
                                {3, 0, 0},
                                {1, 2, 0},
                                {1, 1, 1},
                                {2, 2, 0},
                                {3, 0, 1},
                                {0, 2, 2},
                                {4, 1, 0},
                                {2, 2, 1},
                                {3, 3, 0},
                                {4, 1, 1},
                                {5, 2, 0},
                                {6, 1, 1}}) {
    spaces.push_back(gram_space(p, q, r));
  }
  std::erase_if(spaces, [&](const Space& space) { return space.vectors() > most_vectors; });
  return spaces;
}

std::vector<Space> all_spaces(int most_vectors) {
  std::vector<Space> spaces;
  for (int n = 0; n <= most_vectors; ++n) {
    for (int r = 0; r <= n; ++r) {
      for (int q = 0; q + r <= n; ++q) {
        spaces.push_back(orthogonal_space(n - q - r, q, r));
        if (n + 2 <= most_vectors) spaces.push_back(conformal_space(n - q - r, q, r));
      }
    }
  }
  return spaces;
}

std::vector<Space> large_spaces(int most_vectors) {
  std::vector<Space> spaces = {
      orthogonal_space(7, 0, 0),  orthogonal_space(0, 7, 0),  orthogonal_space(6, 1, 0),
      orthogonal_space(5, 2, 0),  orthogonal_space(6, 0, 1),  orthogonal_space(3, 1, 3),
      conformal_space(5, 0, 0),   conformal_space(4, 0, 1),   orthogonal_space(8, 0, 0),
      orthogonal_space(7, 1, 0),  orthogonal_space(6, 2, 0),  orthogonal_space(5, 3, 0),
      orthogonal_space(7, 0, 1),  conformal_space(3, 3, 0),   orthogonal_space(6, 3, 0),
      orthogonal_space(4, 3, 2),  orthogonal_space(9, 1, 0),  orthogonal_space(0, 10, 0),
      conformal_space(8, 0, 0),   orthogonal_space(10, 0, 1), orthogonal_space(11, 0, 0),
      orthogonal_space(12, 0, 0), orthogonal_space(6, 6, 0)};
  std::erase_if(spaces, [&](const Space& space) { return space.vectors() > most_vectors; });
  return spaces;
}

bool laws_are_exact() {
  return std::getenv("SUGAR_EXACT_LAWS") != nullptr;
}

std::vector<Space> law_spaces(int most_vectors) {
  if (laws_are_exact()) {
    const int vectors = std::atoi(std::getenv("SUGAR_EXACT_LAWS"));
    std::vector<Space> spaces = all_spaces(std::min(most_vectors, vectors));
    if (most_vectors >= 7 && vectors >= 3)
      spaces.insert(spaces.end(), {orthogonal_space(3, 0, 1), conformal_space(3, 0, 0)});
    if (std::min(most_vectors, vectors) >= 2)
      spaces.insert(spaces.end(),
                    {gram_space({{2, 0.5}, {0.5, 3}}, false), gram_space({{1, 2}, {2, 4}}, true)});
    return spaces;
  }
  std::vector<Space> spaces = all_spaces(std::min(most_vectors, 6));
  std::ranges::copy(large_spaces(most_vectors), std::back_inserter(spaces));
  std::ranges::copy(gram_spaces(most_vectors), std::back_inserter(spaces));
  return spaces;
}

std::vector<sugar::Algebra> every_method(const Space& space) {
  std::vector algebras = {space.algebra, space.algebra.with_method(SUGAR_METHOD_SPINOR)};
  if (space.vectors() <= 9) algebras.push_back(space.algebra.with_method(SUGAR_METHOD_REGULAR));
  return algebras;
}
