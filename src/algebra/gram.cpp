#include "algebra/gram.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <tuple>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/number_text.hpp"

namespace sugar {
namespace {

// An inner product that is this small beside the terms that made it is the rounding of the user's entries.
constexpr long double kGramRounding = 4 * std::numeric_limits<double>::epsilon();

using Square = std::vector<std::vector<long double>>;

// Symmetric elimination with complete pivoting. Unlike eigenvectors it needs no roots until the end, and it
// keeps the zeros of the matrix.
class Congruence {
 public:
  explicit Congruence(const Gram& gram)
      : gram_(gram), n_(gram.vectors()), basis(n_, std::vector<long double>(n_)) {
    for (int k = 0; k < n_; ++k) basis[k][k] = 1;
    inverse = basis;
  }

  long double product(int i, int j) const {
    long double sum = 0;
    long double terms = 0;
    for (int a = 0; a < n_; ++a) {
      for (int b = 0; basis[i][a] != 0 && b < n_; ++b) {
        const long double term = basis[i][a] * gram_(a, b) * basis[j][b];
        sum += term;
        terms += std::abs(term);
      }
    }
    return std::abs(sum) <= kGramRounding * terms ? 0 : sum;
  }

  // Returns the vector of `open` that it made orthogonal to the others; none if they are all null.
  std::optional<int> eliminate(std::vector<int>& open, std::vector<Gram::Step>& steps) {
    long double largest = 0;
    std::pair<int, int> pivot;
    for (const int i : open) {
      for (const int j : open) {
        // A square is preferred while it is at least half of every other product.
        const long double size = j < i ? 0 : std::abs(product(i, j)) * (i == j ? 1 : 0.5L);
        if (size > largest) std::tie(largest, pivot) = std::pair(size, std::pair(i, j));
      }
    }
    if (largest == 0) return std::nullopt;
    const auto [i, j] = pivot;
    if (i != j) {
      const int sign = (product(i, j) > 0) == (product(i, i) + product(j, j) >= 0) ? 1 : -1;
      add(i, j, sign);
      steps.push_back({i, j, sign});
    }
    steps.push_back({i, i, 0});
    std::erase(open, i);
    const long double square = product(i, i);
    for (const int k : open) add(k, i, -product(i, k) / square);
    return i;
  }

 private:
  void add(int vector, int other, long double factor) {
    for (int a = 0; a < n_; ++a) {
      basis[vector][a] += factor * basis[other][a];
      inverse[other][a] -= factor * inverse[vector][a];
    }
  }

  const Gram& gram_;
  int n_;

 public:
  Square basis;    // [k] is the new vector k in the user's basis
  Square inverse;  // [k][a] is the part of the new vector k in the user's vector a
};

// Two null vectors that are orthogonal to all the others. Products in a null basis cancel no digits.
std::optional<std::pair<int, int>> find_null_pair(const Gram& gram) {
  for (int i = 0; i < gram.vectors(); ++i) {
    const Mask pair = gram.linked_vectors(low_bits(gram.vectors()) & ~low_bits(i));
    const int j = static_cast<int>(std::bit_width(pair)) - 1;
    bool is_apart = grade_of(pair) == 2 && gram(i, i) == 0 && gram(j, j) == 0;
    for (int k = 0; k < i; ++k) is_apart = is_apart && gram(k, i) == 0 && gram(k, j) == 0;
    if (is_apart) return std::pair(i, j);
  }
  return std::nullopt;
}

}  // namespace

Gram::Gram(int vectors, std::span<const double> entries)
    : vectors_(vectors), entries_(entries.begin(), entries.end()) {
  if (vectors > limits::kVectors)
    fail(Status::limit, "this Gram matrix has ", vectors, " vectors; the limit is ", limits::kVectors);
  for (double& x : entries_) {
    if (!std::isfinite(x)) fail(Status::argument, "an entry of the Gram matrix is NaN or infinite");
    x += 0.0;  // -0 is the same algebra, and must print the same
  }
  for (int i = 0; i < vectors; ++i) {
    for (int j = 0; j < i; ++j) {
      double& below = entries_[i * vectors + j];
      double& above = entries_[j * vectors + i];
      // A computed one, such as A*D*A', is symmetric only to rounding.
      const double size =
          std::max(std::abs(above), std::sqrt(std::abs((*this)(i, i))) * std::sqrt(std::abs((*this)(j, j))));
      if (std::abs(above - below) > 16 * kGramRounding * size) {
        fail(Status::argument, "a Gram matrix must be symmetric, but e", j + 1, ".e", i + 1, " is ",
             number_text(above), " and e", i + 1, ".e", j + 1, " is ", number_text(below));
      }
      above = below = above + (below - above) / 2;
    }
  }
  find_standard_basis();
}

void Gram::find_standard_basis() {
  const int n = vectors_;
  const auto pair = find_null_pair(*this);
  has_null_pair_ = pair.has_value();
  std::vector<int> open;
  for (int k = 0; k < n; ++k) {
    if (!pair || (k != pair->first && k != pair->second)) open.push_back(k);
  }
  order_ = open;

  Congruence congruence(*this);
  std::vector<long double> squares(n);
  while (const auto k = congruence.eliminate(open, steps_)) {
    squares[*k] = congruence.product(*k, *k);
    ++(squares[*k] > 0 ? positive_ : negative_);
  }
  std::ranges::stable_sort(order_, {}, [&](int k) { return squares[k] > 0 ? 0 : squares[k] < 0 ? 1 : 2; });
  if (pair) {
    order_.insert(order_.begin(), pair->first);
    order_.push_back(pair->second);
  }

  to_standard_.resize(entries_.size());
  from_standard_.resize(entries_.size());
  is_relabelling_ = is_standard_ = true;
  for (int k = 0; k < n; ++k) {
    const int own = order_[k];
    long double length = squares[own] != 0 ? std::sqrt(std::abs(squares[own])) : 1;
    if (pair && own == pair->second) length = -(*this)(pair->first, own);
    for (int a = 0; a < n; ++a) {
      const long double x = to_standard_[k * n + a] = congruence.inverse[own][a] * length;
      from_standard_[a * n + k] = congruence.basis[own][a] / length;
      is_relabelling_ = is_relabelling_ && std::abs(x) == (a == own ? 1 : 0);
      is_standard_ = is_standard_ && x == (a == k ? 1 : 0);
    }
  }
}

std::string Gram::text() const {
  std::string text = "[";
  for (std::size_t k = 0; k < entries_.size(); ++k)
    text += concat(k == 0 ? "" : k % vectors_ == 0 ? ";" : ",", number_text(entries_[k]));
  return text + "]";
}

// Bareiss's elimination, which is exact on small whole numbers.
double Gram::square(Mask blade) const {
  Square minor;
  for (Mask rows = blade; rows != 0; rows &= rows - 1) {
    minor.emplace_back();
    for (Mask columns = blade; columns != 0; columns &= columns - 1)
      minor.back().push_back((*this)(std::countr_zero(rows), std::countr_zero(columns)));
  }
  int sign = (minor.size() & 2) != 0 ? -1 : 1;
  long double last = 1;
  for (std::size_t k = 0; k < minor.size() && last != 0; ++k) {
    const auto own = minor.begin() + static_cast<std::ptrdiff_t>(k);
    const auto pivot =
        std::ranges::max_element(own, minor.end(), {}, [k](const auto& row) { return std::abs(row[k]); });
    sign *= pivot != own ? -1 : 1;
    std::iter_swap(own, pivot);
    for (auto row = own + 1; row != minor.end(); ++row) {
      for (std::size_t j = k + 1; j < minor.size(); ++j) {
        const long double kept = (*row)[j] * minor[k][k];
        const long double difference = kept - (*row)[k] * minor[k][j];
        (*row)[j] = std::abs(difference) <= kGramRounding * std::abs(kept) ? 0 : difference / last;
      }
    }
    last = minor[k][k];
  }
  if (std::abs(last) > std::numeric_limits<double>::max())
    fail(Status::overflow, "the square of this blade is too large for double precision");
  return static_cast<double>(sign * last) + 0.0;
}

Mask Gram::linked_vectors(Mask within) const {
  Mask linked = within & -within;
  for (Mask known = 0; known != linked;) {
    const int next = std::countr_zero(linked & ~known);
    known |= bit(next);
    for (int k = 0; k < vectors_; ++k) linked |= (*this)(next, k) != 0 ? bit(k) & within : 0;
  }
  return linked;
}

}  // namespace sugar
