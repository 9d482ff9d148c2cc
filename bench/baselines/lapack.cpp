#include "baselines/lapack.hpp"

#include <complex>
#define lapack_complex_float std::complex<float>
#define lapack_complex_double std::complex<double>
#include <cblas.h>
#include <lapacke.h>

#include "baselines/sign_table.hpp"
#include "operands.hpp"

namespace bench {
namespace {

using Complex = std::complex<double>;
constexpr int kColumns = LAPACK_COL_MAJOR;
constexpr int kPanel = 64;

std::vector<Complex> complex_matrix(int side, unsigned seed = 1) {
  const std::vector<double> parts = random_numbers(2 * side * side, seed);
  const auto* first = reinterpret_cast<const Complex*>(parts.data());
  return {first, first + side * side};
}

template <class T, class Factor, class Invert>
Work inversion(int side, const std::vector<T>& matrix, Factor getrf, Invert getri) {
  return [=, a = matrix, work = std::vector<T>(kPanel * side), pivots = std::vector<int>(side)]() mutable {
    a = matrix;
    getrf(kColumns, side, side, a.data(), side, pivots.data());
    getri(kColumns, side, a.data(), side, pivots.data(), work.data(), kPanel * side);
  };
}

}  // namespace

Setup zgemm(int side) {
  return [side]() -> Work {
    return [side, a = complex_matrix(side), b = complex_matrix(side, 2), c = complex_matrix(side)]() mutable {
      const Complex one = 1;
      const Complex zero = 0;
      cblas_zgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, side, side, side, &one, a.data(), side, b.data(),
                  side, &zero, c.data(), side);
    };
  };
}

Setup zgees(int side) {
  return [side]() -> Work {
    const std::vector<Complex> matrix = complex_matrix(side);
    return [side, matrix, a = matrix, q = matrix, values = std::vector<Complex>(side),
            work = std::vector<Complex>(kPanel * side), reals = std::vector<double>(side)]() mutable {
      a = matrix;
      int selected = 0;
      LAPACKE_zgees_work(kColumns, 'V', 'N', nullptr, side, a.data(), side, &selected, values.data(),
                         q.data(), side, work.data(), kPanel * side, reals.data(), nullptr);
    };
  };
}

Setup complex_inverse(int side) {
  return [side] { return inversion(side, complex_matrix(side), LAPACKE_zgetrf_work, LAPACKE_zgetri_work); };
}

Setup real_inverse(int side) {
  return [side] {
    return inversion(side, random_numbers(side * side), LAPACKE_dgetrf_work, LAPACKE_dgetri_work);
  };
}

Setup regular_inverse(int p, int q, int r) {
  return [=]() -> Work {
    const int size = 1 << (p + q + r);
    return [size, signs = sign_table(p, q, r), a = dense_element(size),
            matrix = std::vector<double>(size * size), x = std::vector<double>(size),
            pivots = std::vector<int>(size)]() mutable {
      for (int column = 0; column < size; ++column) {
        for (int k = 0; k < size; ++k) matrix[column * size + (k ^ column)] = signs[k * size + column] * a[k];
        x[column] = column == 0 ? 1 : 0;
      }
      LAPACKE_dgesv_work(kColumns, size, 1, matrix.data(), size, pivots.data(), x.data(), size);
    };
  };
}

}  // namespace bench
