// What is particular to Gram algebras. The other suites run over them too.
#include <cmath>

#include "support/reference.hpp"
#include "support/samples.hpp"

using sugar::Multivector;

TEST(gram, vectors_multiply_exactly_as_the_matrix_says) {
  for_each_space(gram_spaces(8), [](const Space& space, Sampler& /*sample*/) {
    for (int i = 0; i < space.vectors(); ++i) {
      for (int j = 0; j < space.vectors(); ++j) {
        const Multivector a = space.algebra.blade(1 + i);
        const Multivector b = space.algebra.blade(1 + j);
        EXPECT_EQ(a * b, space.gram[i][j] + (a ^ b));
        EXPECT_EQ(a | b, space.algebra.scalar(space.gram[i][j]));
      }
    }
  });
}

TEST(gram, the_conformal_matrix_gives_the_conformal_algebras_very_digits) {
  for_each_space({conformal_space(3, 0, 0), conformal_space(4, 1, 1)},
                 [](const Space& space, Sampler& sample) {
                   const sugar::Algebra twin = gram_space(space.gram, space.degenerate).algebra;
                   const Multivector a = sample.dense() + 1e6 * space.algebra("e1ni");
                   const Multivector b = sample.dense() + 2;
                   const Multivector x(twin, a.coefficients());
                   const Multivector y(twin, b.coefficients());
                   EXPECT_EQ((x * y).coefficients(), (a * b).coefficients());
                   EXPECT_EQ(dual(x).coefficients(), dual(a).coefficients());
                   EXPECT_EQ(inv(y).coefficients(), inv(b).coefficients());
                   EXPECT_EQ(exp(y).coefficients(), exp(b).coefficients());
                 });
}

TEST(gram, a_function_of_one_blade_has_two_terms) {
  for_each_space(gram_spaces(6), [](const Space& space, Sampler& /*sample*/) {
    for (size_t k = 1; k < space.algebra.blade_count(); ++k) {
      const Multivector blade = space.algebra.blade(k);
      const double square = sugar::output<double>(sugar_algebra_blade_square, space.algebra.get(), k);
      EXPECT_TRUE(near(blade * blade, space.algebra.scalar(square)));
      for (const Multivector& value : {exp(blade), inv(3 + blade), blade * blade})
        EXPECT_EQ(value, value.part(1 + blade));
    }
  });
}

TEST(gram, vectors_may_have_any_lengths) {
  for_each_space(gram_spaces(7), [](const Space& space, Sampler& sample) {
    const int n = space.vectors();
    std::vector<double> lengths(n * n);
    for (int k = 0; k < n; ++k) lengths[k * n + k] = std::ldexp(1, static_cast<int>(20 * sample.number()));
    auto gram = space.gram;
    for (int k = 0; k < n * n; ++k) gram[k / n][k % n] *= lengths[k / n * (n + 1)] * lengths[k % n * (n + 1)];
    const sugar::Algebra stretched = gram_space(gram, space.degenerate).algebra;
    std::vector<double> shrinking = lengths;
    for (double& x : shrinking) x = x != 0 ? 1 / x : 0;
    const auto there = [&](const Multivector& x) {
      return Multivector(stretched, outermorphism(shrinking, x).coefficients());
    };
    const auto back = [&](const Multivector& x) {
      return Multivector(space.algebra, outermorphism(lengths, x).coefficients());
    };

    const Multivector a = sample.dense();
    const Multivector b = sample.dense() + 3;
    EXPECT_TRUE(near(back(there(a) * there(b)), reference_product(space, a, b), 1e-12));
    EXPECT_TRUE(near(back(inv(there(b))), inv(b), 1e-10));
    EXPECT_TRUE(near(back(sin(there(a))), sin(a), 1e-10));
  });
}

TEST(gram, a_null_vector_has_no_length_and_no_inverse) {
  const Multivector e1 = sugar::Algebra::gram({0, 0.7, 0.1, 0.7, 3, 0.3, 0.1, 0.3, -2})("e1");
  EXPECT_EQ(length(e1), 0);
  EXPECT_EQ(outcome([&] { inv(e1); }), "singular");
  EXPECT_EQ(outcome([&] { normalize(e1); }), "domain");
  EXPECT_TRUE(near(exp(e1), 1 + e1));
}
