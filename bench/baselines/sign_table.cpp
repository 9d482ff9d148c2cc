#include "baselines/sign_table.hpp"

#include "operands.hpp"

namespace bench {

std::vector<signed char> sign_table(int p, int q, int r) {
  const unsigned size = 1U << (p + q + r);
  std::vector<signed char> signs(size * size);
  for (unsigned k = 0; k < signs.size(); ++k)
    signs[k] = static_cast<signed char>(blade_sign(k / size, k % size, p, q));
  return signs;
}

Setup sign_table_products(int p, int q, int r, std::size_t count) {
  return [=]() -> Work {
    const std::size_t size = std::size_t{1} << (p + q + r);
    return [size, signs = sign_table(p, q, r), a = random_numbers(size * count),
            b = random_numbers(size * count, 2), out = std::vector<double>(size * count)]() mutable {
      std::fill(out.begin(), out.end(), 0);
      for (std::size_t first = 0; first < out.size(); first += size) {
        for (std::size_t i = 0; i < size; ++i) {
          const double factor = a[first + i];
          for (std::size_t j = 0; j < size; ++j)
            out[first + (i ^ j)] += signs[i * size + j] * factor * b[first + j];
        }
      }
    };
  };
}

}  // namespace bench
