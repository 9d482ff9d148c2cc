#include "support/reference.hpp"
#include "support/samples.hpp"

using sugar::Multivector;

namespace {

// The sum of the parts of a_j b_k that have the grade wanted(j, k).
Multivector graded(const Space& space, const Multivector& a, const Multivector& b, int (*wanted)(int, int)) {
  Multivector sum = space.algebra.scalar(0);
  for (int j = 0; j <= space.vectors(); ++j) {
    for (int k = 0; k <= space.vectors(); ++k) {
      if (wanted(j, k) >= 0) sum += grade(grade(a, j) * grade(b, k), wanted(j, k));
    }
  }
  return sum;
}

}  // namespace

TEST(products, every_path_agrees_with_the_definition) {
  for_each_space(law_spaces(), [](const Space& space, Sampler& sample) {
    const Multivector dense = sample.dense();
    for (const Multivector& a : space.vectors() <= 9 ? sample.assorted() : std::vector{sample.dense()}) {
      for (const Multivector& b : {dense, a}) {
        const Multivector expected = reference_product(space, a, b);
        for (const auto& algebra : every_method(space))
          EXPECT_TRUE(near(in(algebra, a) * b, expected, 1e-14));
      }
    }
  });
}

TEST(products, every_instruction_set_agrees_with_the_definition) {
  for_each_space(law_spaces(10), [](const Space& space, Sampler& sample) {
    const Multivector a = sample.dense();
    const Multivector b = sample.dense();
    const Multivector expected = reference_product(space, a, b);
    for_each_instruction_set([&] {
      for (const auto& algebra : every_method(space)) EXPECT_TRUE(near(in(algebra, a) * b, expected, 1e-14));
    });
  });
}

TEST(products, form_a_ring) {
  for_each_space(law_spaces(), [](const Space& space, Sampler& sample) {
    const Multivector b = sample.dense();
    const Multivector c = sample.dense();
    for (const Multivector& a : sample.assorted()) {
      EXPECT_TRUE(near((a * b) * c, a * (b * c)));
      EXPECT_TRUE(near(a * (b + c), a * b + a * c));
      EXPECT_EQ(a * space.algebra.scalar(1), a);
      EXPECT_TRUE(near(commutator(a, b), (a * b - b * a) / 2));
      EXPECT_TRUE(near(sandwich(a, b), a * b * ~a));
      EXPECT_TRUE(near(pow(a, 5), a * a * a * a * a));
    }
  });
}

TEST(products, graded_ones_are_parts_of_the_geometric_one) {
  for_each_space(law_spaces(8), [](const Space& space, Sampler& sample) {
    const Multivector a = sample.dense();
    for (const Multivector& b : {sample.complex(), sample.sparse(4)}) {
      EXPECT_TRUE(near(a | b, graded(space, a, b, [](int j, int k) { return std::abs(j - k); })));
      EXPECT_TRUE(near(a ^ b, graded(space, a, b, [](int j, int k) { return j + k; })));
      EXPECT_TRUE(near(lcontract(a, b), graded(space, a, b, [](int j, int k) { return k - j; })));
      EXPECT_TRUE(near(rcontract(a, b), graded(space, a, b, [](int j, int k) { return j - k; })));
    }
  });
}

TEST(products, involutions_respect_them) {
  for_each_space(law_spaces(), [](const Space& /*space*/, Sampler& sample) {
    const Multivector a = sample.complex();
    const Multivector b = sample.dense();
    EXPECT_TRUE(near(~(a * b), ~b * ~a));
    EXPECT_TRUE(near(maininvolution(a * b), maininvolution(a) * maininvolution(b)));
    EXPECT_EQ(conj(a), ~maininvolution(a));
    EXPECT_NEAR(length(b) * length(b), std::abs((b * ~b)[0]), 1e-14);
  });
}

TEST(products, duals_and_vee_follow_their_definitions) {
  for_each_space(law_spaces(9), [](const Space& space, Sampler& sample) {
    const Multivector unit = space.algebra("I");
    const Multivector a = sample.dense();
    const Multivector b = sample.dense();
    const Multivector c = sample.dense();
    EXPECT_TRUE(near(dual(a), space.degenerate ? complement(a) : a * unit));
    EXPECT_TRUE(near(undual(dual(a)), a));
    EXPECT_TRUE(near((a & b) & c, a & (b & c)));
    EXPECT_TRUE(near(a & unit, a));
    for (size_t k = 0; k < space.algebra.blade_count(); ++k) {
      EXPECT_EQ(complement(space.algebra.blade(k)) ^ space.algebra.blade(k), unit);
    }
  });
}

TEST(products, the_matrix_multiplies_coefficients) {
  for_each_space(law_spaces(7), [](const Space& space, Sampler& sample) {
    const size_t size = space.algebra.blade_count();
    const Multivector a = sample.dense();
    const Multivector b = sample.dense();
    std::vector<double> matrix(size * size);
    sugar::check(sugar_mv_matrix(a.get(), matrix.data(), matrix.size()));
    std::vector<double> product(size);
    const std::vector<double> column = b.coefficients();
    for (size_t k = 0; k < matrix.size(); ++k) product[k / size] += matrix[k] * column[k % size];
    EXPECT_TRUE(near({space.algebra, product}, a * b));
  });
}

TEST(products, text_reads_back_equal) {
  for_each_space(law_spaces(), [](const Space& space, Sampler& sample) {
    for (const Multivector& a : {sample.dense() * 1e21, sample.complex(), sample.sparse(2) * 1e-300}) {
      EXPECT_TRUE(space.algebra(a.str()) == a);
    }
  });
}
