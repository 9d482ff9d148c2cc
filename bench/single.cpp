// One operation on dense operands, through the C API, from coefficients to coefficients.
#include <sugar/sugar.hpp>

#include "baselines/lapack.hpp"
#include "baselines/sign_table.hpp"
#include "operands.hpp"

namespace bench {
namespace {

using sugar::Algebra;
using sugar::check;
using Owned = std::unique_ptr<sugar_mv, decltype(&sugar_mv_free)>;

template <class Function, class... Arguments>
Owned make(Function function, Arguments... arguments) {
  return {sugar::output<sugar_mv*>(function, arguments...), sugar_mv_free};
}

Owned from_array(const Algebra& algebra, const std::vector<double>& coefficients) {
  return make(sugar_mv_create, algebra.get(), coefficients.data(), coefficients.size());
}

Setup product(const Algebra& algebra) {
  return [algebra]() -> Work {
    const std::size_t size = algebra.blade_count();
    return [algebra, a = dense_element(size), b = dense_element(size, 2),
            out = std::vector<double>(size)]() mutable {
      const Owned result = make(sugar_mv_mul, from_array(algebra, a).get(), from_array(algebra, b).get());
      check(sugar_mv_coefficients(result.get(), out.data(), out.size()));
    };
  };
}

Setup unary(sugar_status (*function)(const sugar_mv*, sugar_mv**), const Algebra& algebra) {
  return [function, algebra]() -> Work {
    const std::size_t size = algebra.blade_count();
    return [function, algebra, a = dense_element(size), out = std::vector<double>(2 * size)]() mutable {
      const Owned result = make(function, from_array(algebra, a).get());
      const bool real = sugar::output<int32_t>(sugar_mv_is_real, result.get()) != 0;
      check(
          (real ? sugar_mv_coefficients : sugar_mv_coefficients_complex)(result.get(), out.data(), a.size()));
    };
  };
}

Setup matrix_inverse(const Algebra& algebra, std::size_t side) {
  return [=]() -> Work {
    const std::vector<double> a = random_numbers(side * side * algebra.blade_count());
    return [=, out = a]() mutable {
      const auto matrix =
          sugar::Matrix::from(sugar_mat_create, algebra.get(), side, side, a.data(), a.size());
      check(sugar_mat_coefficients(inv(matrix).get(), out.data(), out.size()));
    };
  };
}

Setup creation(int vectors) {
  return [vectors]() -> Work { return [vectors] { const Algebra algebra(vectors); }; };
}

// The points of the plot in docs/performance.md.
const bool kAddedSizes = [] {
  for (int n = 2; n <= 18; ++n) {
    const std::string size = "n = " + std::to_string(n);
    if (n <= 12)
      compare({{"by size: product, " + size, product(Algebra(n)), "sign-table loop",
                sign_table_products(n, 0, 0)}});
    if (n > 12) compare({{"by size: product, " + size, product(Algebra(n)), "zgemm", zgemm(1 << n / 2)}});
    if (n <= 10)
      compare({{"by size: inverse, " + size, unary(sugar_mv_inv, Algebra(n)), "regular matrix and dgesv",
                regular_inverse(n, 0, 0)}});
    if (n > 10)
      compare({{"by size: inverse, " + size, unary(sugar_mv_inv, Algebra(n)), "zgetrf + zgetri",
                complex_inverse(1 << n / 2)}});
  }
  return true;
}();

const Algebra kTen(9, 1);
const Algebra kTwelve(12);
const Algebra kSixteen(16);
const Algebra kProjective(3, 0, 1);
const Algebra kConformal = Algebra::conformal(3);

const bool kAdded = compare({
    {"creation, GA(24,0,0)", creation(24), "creation, GA(2,0,0)", creation(2)},
    {"product, GA(4,1,0)", product(Algebra(4, 1)), "sign-table loop", sign_table_products(4, 1, 0), 0.5},
    {"product, GA(9,1,0)", product(kTen), "zgemm, side 32", zgemm(32), 1},
    {"product, GA(12,0,0)", product(kTwelve), "zgemm, side 64", zgemm(64), 1.1},
    {"product, GA(16,0,0)", product(kSixteen), "zgemm, side 256", zgemm(256), 0.5},
    {"product, GA(10,0,1)", product(Algebra(10, 0, 1)), "ours in GA(10,0,0)", product(Algebra(10)), 4},
    {"inverse, GA(3,0,1)", unary(sugar_mv_inv, kProjective), "regular matrix and dgesv",
     regular_inverse(3, 0, 1), 0.25},
    {"inverse, CGA(3)", unary(sugar_mv_inv, kConformal), "regular matrix and dgesv", regular_inverse(4, 1, 0),
     0.25},
    {"inverse, GA(9,1,0), regular", unary(sugar_mv_inv, kTen), "regular matrix and dgesv",
     regular_inverse(9, 1, 0), 1.0 / 500},
    {"inverse, GA(9,1,0)", unary(sugar_mv_inv, kTen), "zgetrf + zgetri, side 32", complex_inverse(32), 0.8},
    {"inverse, GA(16,0,0)", unary(sugar_mv_inv, kSixteen), "zgetrf + zgetri, side 256", complex_inverse(256),
     0.5},
    {"inverse, GA(10,0,1)", unary(sugar_mv_inv, Algebra(10, 0, 1)), "ours in GA(10,0,0)",
     unary(sugar_mv_inv, Algebra(10)), 4},
    {"inverse, 50 x 50 over GA(3,0,0)", matrix_inverse(Algebra(3), 50), "dgetrf + dgetri, side 400",
     real_inverse(400), 0.25},
    {"exp, GA(3,0,1)", unary(sugar_mv_exp, kProjective), "regular matrix and dgesv", regular_inverse(3, 0, 1),
     1},
    {"exp, CGA(3)", unary(sugar_mv_exp, kConformal), "regular matrix and dgesv", regular_inverse(4, 1, 0), 1},
    {"exp, GA(9,1,0)", unary(sugar_mv_exp, kTen), "zgemm, side 32", zgemm(32), 5},
    {"exp, GA(12,0,0)", unary(sugar_mv_exp, kTwelve), "zgemm, side 64", zgemm(64), 12},
    {"sqrt, GA(9,1,0)", unary(sugar_mv_sqrt, kTen), "zgees, side 32", zgees(32), 2.5},
    {"sqrt, GA(12,0,0)", unary(sugar_mv_sqrt, kTwelve), "zgees, side 64", zgees(64), 2.5},
    {"log, GA(9,1,0)", unary(sugar_mv_log, kTen), "zgees, side 32", zgees(32), 2.5},
    {"log, GA(12,0,0)", unary(sugar_mv_log, kTwelve), "zgees, side 64", zgees(64), 2.5},
    {"sin, GA(9,1,0)", unary(sugar_mv_sin, kTen), "zgees, side 32", zgees(32), 2.5},
    {"sin, GA(12,0,0)", unary(sugar_mv_sin, kTwelve), "zgees, side 64", zgees(64), 2.5},
});

}  // namespace
}  // namespace bench
