#include "support/samples.hpp"

using sugar::Algebra;
using sugar::Matrix;
using sugar::Multivector;

namespace {

// The adjoint of the block matrix in an orthonormal basis. Its blades are unitary, so each goes to its
// inverse.
Matrix adjoint(const Matrix& a) {
  const Algebra algebra = a.algebra();
  const bool conformal = sugar::output<int32_t>(sugar_algebra_is_conformal, algebra.get()) != 0;
  Multivector mirror = conformal ? algebra("n0 + ni/2") : algebra.scalar(1);
  int mirrors = conformal ? 1 : 0;
  for (int k = 1; k <= algebra.vector_count(); ++k) {
    const Multivector vector = algebra.blade(k);
    if ((vector * vector)[0] >= 0) continue;
    mirror *= vector;
    ++mirrors;
  }
  const Matrix reversed = ~complex_conjugate(transpose(a));
  return mirror * (mirrors % 2 == 0 ? reversed : maininvolution(reversed)) * inv(mirror);
}

// Its adjoint depends on which orthonormal basis is taken.
bool is_indefinite_gram(const sugar::Algebra& algebra) {
  int32_t p = 0, q = 0, r = 0;
  sugar::check(sugar_algebra_signature(algebra.get(), &p, &q, &r));
  return q > 0 && algebra.str().find("gram") != std::string::npos;
}

}  // namespace

TEST(matrices, products_are_sums_of_entry_products) {
  for_each_space(law_spaces(7), [](const Space& space, Sampler& sample) {
    const Matrix a = sample.matrix(2, 3);
    const Matrix b = sample.matrix(3, 2) * sample.complex();
    Matrix expected = Matrix::zeros(space.algebra, 2, 2);
    for (size_t k = 0; k < 4; ++k) {
      const size_t row = k / 2;
      const size_t column = k % 2;
      expected = expected.with_entry(
          row, column, a(row, 0) * b(0, column) + a(row, 1) * b(1, column) + a(row, 2) * b(2, column));
    }
    for (const Algebra& algebra : every_method(space)) EXPECT_TRUE(near(in(algebra, a) * b, expected));
    EXPECT_TRUE(near(ctranspose(a * b), ctranspose(b) * ctranspose(a)));
    const Matrix large = sample.matrix(7, 7);
    EXPECT_TRUE(near((large * large) * sample.matrix(7, 0), Matrix::zeros(space.algebra, 7, 0)));
    const Matrix column = sample.matrix(7, 1);
    EXPECT_TRUE(near((large * large) * column, large * (large * column)));
  });
}

TEST(matrices, inverses_and_solutions_hold_on_every_path) {
  for_each_space(law_spaces(7), [](const Space& space, Sampler& sample) {
    const Matrix unit = Matrix::eye(space.algebra, 3);
    const Matrix a = sample.matrix(3, 3) + unit * 3;
    const Matrix b = sample.matrix(3, 2);
    for (const Algebra& algebra : every_method(space)) {
      EXPECT_TRUE(near(inv(in(algebra, a)) * a, unit, 1e-12));
      EXPECT_TRUE(near(a * solve(in(algebra, a), b), b, 1e-12));
    }
    EXPECT_TRUE(near(pow(a, -2) * pow(a, 3), a, 1e-12));
    EXPECT_EQ(outcome([&] { inv(b * sample.matrix(2, 3)); }), "singular");
  });
}

TEST(matrices, functions_obey_their_identities) {
  for_each_space(law_spaces(7), [](const Space& space, Sampler& sample) {
    const Matrix unit = Matrix::eye(space.algebra, 2);
    const Matrix a = sample.matrix(2, 2) + unit * 3;
    EXPECT_TRUE(near(exp(log(a)), a, 1e-11));
    EXPECT_TRUE(near(pow(sqrt(a), 2), a, 1e-11));
    EXPECT_TRUE(near(pow(sin(a), 2) + pow(cos(a), 2), unit, 1e-11));
    EXPECT_TRUE(near(tanh(atanh(a * 0.1)), a * 0.1, 1e-11));
  });
}

TEST(matrices, pinv_meets_the_penrose_conditions) {
  for_each_space(law_spaces(7), [](const Space& space, Sampler& sample) {
    const auto tall = [&](size_t rows, size_t columns) {
      return sample.matrix(rows, columns) +
             Matrix::from(sugar_mat_eye, space.algebra.get(), rows, columns) * 3;
    };
    const Matrix column = tall(3, 1);
    for (const Matrix& a : {tall(3, 2), tall(1, 2) * (sample.complex() + 3), column * tall(1, 3)}) {
      const Matrix x = pinv(a);
      EXPECT_TRUE(near(a * x * a, a, 1e-11));
      EXPECT_TRUE(near(x * a * x, x, 1e-11));
      if (space.degenerate || is_indefinite_gram(space.algebra)) continue;
      EXPECT_TRUE(near(adjoint(a * x), a * x, 1e-11));
      EXPECT_TRUE(near(adjoint(x * a), x * a, 1e-11));
    }
  });
}

TEST(matrices, det_expands_along_the_first_row) {
  for_each_space(law_spaces(5), [](const Space& /*space*/, Sampler& sample) {
    const Matrix a = sample.matrix(3, 3);
    const auto minor = [&](size_t left, size_t right) {
      return a(1, left) * a(2, right) - a(1, right) * a(2, left);
    };
    EXPECT_TRUE(near(det(a), a(0, 0) * minor(1, 2) - a(0, 1) * minor(0, 2) + a(0, 2) * minor(0, 1)));
  });
}

TEST(matrices, text_reads_back_equal) {
  for_each_space(law_spaces(3), [](const Space& space, Sampler& sample) {
    const Matrix a =
        sample.matrix(2, 3).with_entry(1, 0, sample.complex()).with_entry(0, 1, space.algebra.scalar(0));
    EXPECT_EQ(Matrix(space.algebra, a.str()), a);
  });
}
