#include "support/samples.hpp"

using sugar::Algebra;
using sugar::Multivector;

TEST(inverses, every_path_inverts) {
  for_each_space(law_spaces(), [](const Space& space, Sampler& sample) {
    for (const Multivector& rest : sample.assorted()) {
      const Multivector a = rest + 0.3;
      const Multivector expected = inv(a);
      const double tolerance = 1e-13 * std::max(1.0, largest(expected)) * (1 + space.vectors());
      EXPECT_TRUE(near(a * expected, space.algebra.scalar(1), tolerance));
      EXPECT_TRUE(near(expected * a, space.algebra.scalar(1), tolerance));
      EXPECT_TRUE(near(pow(a, -2), expected * expected, tolerance));
      for (const Algebra& algebra : every_method(space))
        EXPECT_TRUE(near(inv(in(algebra, a)), expected, tolerance));
    }
  });
}

TEST(inverses, every_instruction_set_inverts) {
  for_each_space(law_spaces(), [](const Space& space, Sampler& sample) {
    const Multivector a = sample.dense() + 2;
    for_each_instruction_set([&] { EXPECT_TRUE(near(a * inv(a), space.algebra.scalar(1))); });
  });
}

TEST(inverses, scale_does_not_matter) {
  for_each_space(law_spaces(8), [](const Space& /*space*/, Sampler& sample) {
    const Multivector a = sample.dense() + 2;
    for (const double scale : {1e-290, 1e290}) EXPECT_TRUE(near(inv(a * scale) * scale, inv(a)));
  });
}

TEST(inverses, zero_divisors_are_singular_on_every_path) {
  for_each_space(law_spaces(), [](const Space& space, Sampler& sample) {
    if (space.vectors() == 0) return;
    const Multivector v = sample.of_grade(1);
    const Multivector square = grade(v * v, 0);
    const Multivector divisor = (v + sqrt(square)) * (sample.dense() + 2);
    for (const Algebra& algebra : every_method(space)) {
      EXPECT_EQ(outcome([&] { inv(in(algebra, divisor)); }), "singular");
    }
  });
}

TEST(inverses, far_motors_are_invertible) {
  for (const sugar_method method : {SUGAR_METHOD_AUTOMATIC, SUGAR_METHOD_SPINOR, SUGAR_METHOD_REGULAR}) {
    const Algebra projective = Algebra(3, 0, 1).with_method(method);
    const Algebra conformal = Algebra::conformal(3).with_method(method);
    for (const Multivector& motor : {projective("(1 + 1e+9*e14 - 3e+8*e34)*exp(0.3*e12 + 0.4*e23)"),
                                     conformal("(1 + 1e+9*e1ni - 3e+8*e3ni)*exp(0.3*e12 + 0.4*e23)")}) {
      EXPECT_TRUE(near(inv(motor), ~motor));
    }
  }
}

TEST(inverses, of_even_elements_are_exactly_even) {
  for_each_space(law_spaces(), [](const Space& /*space*/, Sampler& sample) {
    const Multivector inverse = inv(sample.even() + 2);
    EXPECT_TRUE(inverse == maininvolution(inverse));
  });
}
