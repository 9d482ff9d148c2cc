#pragma once

#include <cmath>
#include <random>
#include <vector>

namespace bench {

// Uniform on [-1, 1), and the same on every run.
template <class T = double>
std::vector<T> random_numbers(std::size_t count, unsigned seed = 1) {
  std::minstd_rand generator(seed);
  std::uniform_real_distribution<T> uniform(-1, 1);
  std::vector<T> numbers(count);
  for (T& x : numbers) x = uniform(generator);
  return numbers;
}

// 2 plus a dense element whose coefficients' squares sum to about 1.
inline std::vector<double> dense_element(std::size_t blades, unsigned seed = 1) {
  std::vector<double> coefficients = random_numbers(blades, seed);
  for (double& x : coefficients) x *= std::sqrt(3 / static_cast<double>(blades));
  coefficients[0] += 2;
  return coefficients;
}

}  // namespace bench
