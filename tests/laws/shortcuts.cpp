// Closed forms against the blocks, on the elements that take them and on those that only nearly may.
#include "support/samples.hpp"

using sugar::Algebra;
using sugar::Multivector;

TEST(shortcuts, versors_and_near_versors_invert_as_in_blocks) {
  for_each_space(all_spaces(5), [](const Space& space, Sampler& sample) {
    const Algebra plain = space.algebra.with_method(SUGAR_METHOD_SPINOR);
    const Multivector versor = exp(sample.of_grade(2)) * 3;
    for (const double noise : {0.0, 1e-14, 1e-11, 1e-7}) {
      const Multivector a = versor + sample.dense() * noise;
      EXPECT_TRUE(near(inv(a), inv(in(plain, a)), 4e-15));
    }
  });
}

TEST(shortcuts, keep_terms_far_below_rounding) {
  const Algebra algebra(4);
  EXPECT_DOUBLE_EQ(inv(algebra("1 + 1e-30*I"))["e1234"], -1e-30);
  EXPECT_DOUBLE_EQ(exp(algebra("e12 + 1e-30*e34"))["e1234"], 1e-30 * std::sin(1.0));
}

TEST(shortcuts, nearly_singular_elements_invert_as_in_blocks) {
  for_each_space(all_spaces(5), [](const Space& space, Sampler& sample) {
    const Multivector v = sample.of_grade(1);
    const Multivector root = sqrt(grade(v * v, 0));
    if (!root.is_real() || root[0] < 0.1) return;
    for (const double gap : {1e-1, 1e-2, 1e-3, 1e-4, 1e-6}) {
      const Multivector a = (v + root + gap) * (sample.dense() + 2);
      EXPECT_TRUE(near(inv(a), inv(in(space.algebra.with_method(SUGAR_METHOD_SPINOR), a)), 1e-12 / gap));
    }
  });
}

TEST(shortcuts, motors_have_the_logarithms_of_the_blocks) {
  for (const Algebra& algebra :
       {Algebra(2), Algebra(3), Algebra(2, 0, 1), Algebra(3, 0, 1), Algebra::conformal(3)}) {
    SCOPED_TRACE(algebra.str());
    Sampler sample(algebra);
    const Algebra plain = algebra.with_method(SUGAR_METHOD_SPINOR);
    const bool conformal = algebra.vector_count() == 5;
    const auto without_n0 = [&](const Multivector& x) {
      return conformal ? x.part(algebra("e12+e13+e23+e1ni+e2ni+e3ni+e123ni+e0")) : x;
    };
    const Multivector turn =
        algebra("e12*0.6") + (algebra.vector_count() > 3 ? algebra("e23*0.8") : algebra("e12*0.4"));
    for (const double angle : {0.0, 1e-9, 1e-3, 0.3, 0.31, 1.5, 3.0}) {
      const Multivector noise = without_n0(sample.even());
      const Multivector shift =
          noise - noise.part(algebra(algebra.vector_count() > 3 ? "1+e12+e13+e23" : "1+e12"));
      const Multivector motor = exp(turn * angle + shift) * 1.7;
      EXPECT_TRUE(near(log(motor), log(in(plain, motor)), 1e-13)) << angle;
      EXPECT_TRUE(near(exp(log(motor)), motor, 1e-14)) << angle;
    }
  }
}
