#include "baselines/unrolled.hpp"

#include <algorithm>
#include <array>

#include "baselines/sign_table.hpp"
#include "operands.hpp"

namespace bench {
namespace {

template <int P, int Q, int R, bool EvenOnly>
struct Kernel {
  static constexpr std::size_t kSize = (1U << (P + Q + R)) / (EvenOnly ? 2 : 1);
  static constexpr auto kBlades = [] {
    std::array<unsigned, kSize> blades{};
    for (unsigned blade = 0, count = 0; count < kSize; ++blade) {
      if (!EvenOnly || std::popcount(blade) % 2 == 0) blades[count++] = blade;
    }
    std::sort(blades.begin(), blades.end(), [](unsigned a, unsigned b) {
      if (std::popcount(a) != std::popcount(b)) return std::popcount(a) < std::popcount(b);
      return a != b && (a >> std::countr_zero(a ^ b) & 1) != 0;
    });
    return blades;
  }();

  template <std::size_t Out, std::size_t Left, class T>
  [[gnu::always_inline]] static void add_term(const T* a, const T* b, T& sum) {
    constexpr unsigned kBlade = kBlades[Out] ^ kBlades[Left];
    constexpr std::size_t kRight = std::find(kBlades.begin(), kBlades.end(), kBlade) - kBlades.begin();
    constexpr int kSign = blade_sign(kBlades[Left], kBlade, P, Q);
    if constexpr (kSign > 0) sum += a[Left] * b[kRight];
    if constexpr (kSign < 0) sum -= a[Left] * b[kRight];
  }

  template <std::size_t Out, class T, std::size_t... Left>
  [[gnu::always_inline]] static T coefficient(const T* a, const T* b,
                                              std::index_sequence<0, Left...> /*terms*/) {
    T sum = a[0] * b[Out];
    (add_term<Out, Left>(a, b, sum), ...);
    return sum;
  }

  template <class T, std::size_t... Out>
  [[gnu::noinline]] static void multiply(const T* __restrict a, const T* __restrict b, T* __restrict out,
                                         std::size_t count, std::index_sequence<Out...> all) {
    for (std::size_t k = 0; k < count * kSize; k += kSize)
      ((out[k + Out] = coefficient<Out>(a + k, b + k, all)), ...);
  }
};

template <class T, class Products>
Setup unrolled(std::size_t count) {
  return [count]() -> Work {
    const std::size_t size = Products::kSize * count;
    return [count, a = random_numbers<T>(size), b = random_numbers<T>(size, 2),
            out = std::vector<T>(size)]() mutable {
      Products::multiply(a.data(), b.data(), out.data(), count, std::make_index_sequence<Products::kSize>());
    };
  };
}

}  // namespace

Setup unrolled_euclidean(std::size_t count) {
  return unrolled<double, Kernel<3, 0, 0, false>>(count);
}
Setup unrolled_projective(std::size_t count) {
  return unrolled<double, Kernel<3, 0, 1, false>>(count);
}
Setup unrolled_conformal(std::size_t count) {
  return unrolled<double, Kernel<4, 1, 0, false>>(count);
}
Setup unrolled_motors(std::size_t count) {
  return unrolled<float, Kernel<3, 0, 1, true>>(count);
}

}  // namespace bench
