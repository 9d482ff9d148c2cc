// Sums over ordered products of vectors, on coefficients that are indexed by their blades' masks. Both the
// product of a Gram algebra and an outermorphism are such sums, and neither divides.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "algebra/terms.hpp"

namespace sugar {

template <class To, class From, class Convert>
std::vector<To> by_mask(const Algebra& algebra, std::span<const From> a, Convert convert) {
  std::vector<To> result(a.size());
  const BladeOrder& order = algebra.order();
  for (std::size_t k = 0; k < a.size(); ++k) result[order.blade(k)] = convert(a[k]);
  return result;
}

template <class To, class From, class Convert>
void by_index(const Algebra& algebra, const std::vector<From>& a, std::span<To> out, Convert convert) {
  const BladeOrder& order = algebra.order();
  for (std::size_t k = 0; k < a.size(); ++k) out[k] = convert(a[order.blade(k)]);
}

// Adds weight * (vector k wedged onto x), or with `contracts` the opposite: x with the vector k taken out.
template <class W, class T>
void add_with_vector(int k, bool contracts, const W& weight, const std::vector<T>& x, std::vector<T>& out) {
  if (weight == W{}) return;
  for_each_subset(static_cast<Mask>(x.size() - 1) ^ bit(k), [&](Mask rest) {
    const Mask from = contracts ? rest | bit(k) : rest;
    if (x[from] != T{}) out[from ^ bit(k)] += with_sign(parity_sign(rest & low_bits(k)), weight * x[from]);
  });
}

// Adds a[J] * step(j1, step(j2, .. x)) for each J = {j1 < j2 < ..}, where step(k, from, to) adds to zeros.
// Words that end alike share their work.
template <class T, class Step>
void add_words(std::span<const T> a, const std::vector<T>& x, Step step, std::vector<T>& out) {
  const auto is_zero = [](const T& coefficient) { return coefficient == T{}; };
  for (std::size_t blade = 0; !is_zero(a[0]) && blade < x.size(); ++blade) {
    if (!is_zero(x[blade])) out[blade] += a[0] * x[blade];
  }
  for (int k = 0; bit(k) < a.size(); ++k) {
    const std::span<const T> ending_in_k = a.subspan(bit(k), bit(k));
    if (std::ranges::all_of(ending_in_k, is_zero)) continue;
    std::vector<T> next(x.size());
    step(k, x, next);
    add_words(ending_in_k, next, step, out);
  }
}

// At least as many steps as add_words takes.
template <class T>
std::size_t word_steps(std::span<const T> a) {
  std::size_t steps = 0;
  for (Mask blade = 0; blade < a.size(); ++blade) steps += a[blade] != T{} ? grade_of(blade) : 0;
  return std::min(steps, a.size());
}

// Column k of the n x n matrix, which is stored row after row, is the image of vector k.
template <class W, class T>
std::vector<T> outermorphism_by_words(int n, std::span<const W> matrix, const std::vector<T>& a,
                                      const T& one) {
  std::vector<T> unit(a.size());
  std::vector<T> image(a.size());
  unit[0] = one;
  const auto wedge_image = [&](int k, const std::vector<T>& x, std::vector<T>& out) {
    for (int row = 0; row < n; ++row) add_with_vector(row, false, matrix[row * n + k], x, out);
  };
  add_words<T>(a, unit, wedge_image, image);
  return image;
}

// From outer products of vectors to their geometric products in rising order: e1^e2 is e1 e2 - e1.e2, and a
// longer blade loses each pair in the same way (Wick's theorem).
template <class W, class T>
void to_geometric_words(int n, std::span<const W> gram, std::vector<T>& a) {
  for (int j = 0; j < n; ++j) {
    for (int i = 0; i < j; ++i) {
      const W& product = gram[i * n + j];
      if (product == W{}) continue;
      const Mask between = low_bits(j) ^ low_bits(i);
      for_each_subset(low_bits(n) ^ bit(i) ^ bit(j), [&](Mask rest) {
        const T& x = a[rest | bit(i) | bit(j)];
        if (x != T{}) a[rest] += with_sign(-parity_sign(rest & between), product * x);
      });
    }
  }
}

// A vector times b is its outer product plus its contraction.
template <class W, class T>
std::vector<T> product_by_words(int n, std::span<const W> gram, const W& one, const std::vector<T>& words,
                                const std::vector<T>& b) {
  std::vector<T> product(b.size());
  const auto multiply_by_vector = [&](int k, const std::vector<T>& x, std::vector<T>& out) {
    add_with_vector(k, false, one, x, out);
    for (int other = 0; other < n; ++other) add_with_vector(other, true, gram[k * n + other], x, out);
  };
  add_words<T>(words, b, multiply_by_vector, product);
  return product;
}

}  // namespace sugar
