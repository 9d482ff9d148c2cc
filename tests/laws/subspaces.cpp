#include <cmath>
#include <numbers>

#include "support/samples.hpp"

using std::numbers::pi;
using sugar::Multivector;

namespace {

Multivector vector_at(const Space& space, int k) {
  return space.algebra.blade(1 + k);
}

Multivector random_blade(const Space& space, Sampler& sample, int grade) {
  Multivector blade = space.algebra.scalar(1);
  for (int k = 0; k < grade; ++k) blade ^= sample.of_grade(1);
  return blade;
}

testing::AssertionResult parallel(const Multivector& got, const Multivector& expected) {
  const Multivector a = got * (1 / largest(got));
  const Multivector b = expected * (1 / largest(expected));
  return near(a, b, 1e-9) ? testing::AssertionSuccess() : near(-a, b, 1e-9);
}

void expect_split(const Multivector& bivector, std::optional<size_t> count = std::nullopt,
                  double tolerance = 1e-11) {
  SCOPED_TRACE(bivector.str());
  const std::vector<Multivector> parts = split(bivector);
  const double scale = 1 / largest(bivector);
  Multivector rest = bivector;
  for (size_t k = 0; k < parts.size(); ++k) {
    const Multivector part = parts[k] * scale;
    rest -= parts[k];
    EXPECT_EQ(grade(part, 2), part);
    EXPECT_LE(largest(part ^ part), tolerance);
    for (size_t j = 0; j < k; ++j) {
      EXPECT_LE(largest(commutator(part, parts[j] * scale)), tolerance);
      EXPECT_GE(length(parts[j]), length(parts[k]));
    }
  }
  EXPECT_LE(largest(rest) * scale, 1e-13);
  EXPECT_EQ(parts.size(), count.value_or(parts.size()));
}

void expect_log(const Multivector& rotor) {
  SCOPED_TRACE(rotor.str());
  Multivector bivector = rotor;
  ASSERT_EQ(outcome([&] { bivector = rotor_log(rotor); }), "ok");
  EXPECT_TRUE(bivector.is_real());
  EXPECT_EQ(grade(bivector, 2), bivector);
  EXPECT_TRUE(near(exp(bivector), rotor, 1e-10));
}

// The sum of weights times e12, e34 and so on, in a random frame.
Multivector in_planes(const Space& space, Sampler& sample, const std::vector<double>& weights) {
  Multivector sum = space.algebra.scalar(0);
  for (int k = 0; k < static_cast<int>(weights.size()) && 2 * k + 1 < space.vectors(); ++k)
    sum += weights[k] * (vector_at(space, 2 * k) ^ vector_at(space, 2 * k + 1));
  return grade(sandwich(exp(sample.of_grade(2)), sum), 2);
}

std::vector<Space> spaces_with_planes(int most_vectors) {
  std::vector<Space> spaces = law_spaces(most_vectors);
  std::erase_if(spaces, [](const Space& space) { return space.vectors() < 2; });
  return spaces;
}

std::vector<Space> turning_spaces() {
  return {orthogonal_space(4, 0, 0), orthogonal_space(0, 5, 0), orthogonal_space(6, 0, 0),
          orthogonal_space(8, 0, 0), orthogonal_space(3, 1, 0), orthogonal_space(3, 0, 1),
          orthogonal_space(4, 1, 0), orthogonal_space(5, 0, 1), orthogonal_space(4, 2, 0),
          orthogonal_space(2, 2, 0)};
}

}  // namespace

TEST(subspaces, an_outermorphism_maps_vectors_and_keeps_outer_products) {
  for_each_space(law_spaces(10), [](const Space& space, Sampler& sample) {
    const int n = space.vectors();
    for (const bool singular : {false, true}) {
      std::vector<double> map(n * n);
      for (int k = 0; k < n * n; ++k) map[k] = singular && (k % n == 1 || k == 0) ? 0 : sample.number() / 2;
      for (int k = 0; k < n * n; ++k)
        EXPECT_EQ(outermorphism(map, vector_at(space, k % n))[1 + k / n], map[k]);
      // Few terms and many take different ways.
      const Multivector b = sample.dense();
      for (const Multivector& a : {sample.sparse(2), sample.complex()})
        EXPECT_TRUE(near(outermorphism(map, a ^ b), outermorphism(map, a) ^ outermorphism(map, b)));
      const Multivector terms = sample.sparse(3);
      EXPECT_TRUE(near(outermorphism(map, b + terms) - outermorphism(map, b), outermorphism(map, terms)));
    }
  });
}

TEST(subspaces, blades_are_products_of_their_factors) {
  for_each_space(law_spaces(8), [](const Space& space, Sampler& sample) {
    for (int k = 0; k <= space.vectors(); ++k) {
      const Multivector blade = random_blade(space, sample, k);
      EXPECT_TRUE(isblade(blade * 1e-200));
      Multivector product = space.algebra.scalar(1);
      for (const Multivector& factor : factorize(blade)) {
        EXPECT_EQ(grade(factor, std::min(k, 1)), factor);
        product ^= factor;
      }
      EXPECT_TRUE(near(product, blade));
      const Multivector sum = blade + 1e-6 * random_blade(space, sample, k);
      EXPECT_EQ(isblade(sum), k < 2 || k > space.vectors() - 2);
      EXPECT_EQ(isblade(blade + 1), k == 0);
    }
  });
}

TEST(subspaces, meet_and_join_find_what_blades_share) {
  const std::vector spaces = {orthogonal_space(3, 0, 0), orthogonal_space(0, 0, 4), conformal_space(3, 0, 0),
                              orthogonal_space(4, 2, 1), gram_space(2, 2, 1)};
  for_each_space(spaces, [](const Space& space, Sampler& sample) {
    for (int shared = 0; shared <= space.vectors(); ++shared) {
      for (int first = 0; shared + first <= space.vectors(); ++first) {
        for (int second = 0; shared + first + second <= space.vectors(); ++second) {
          const Multivector common = random_blade(space, sample, shared);
          const Multivector a = random_blade(space, sample, first);
          const Multivector b = random_blade(space, sample, second);
          EXPECT_TRUE(parallel(meet(1e9 * (a ^ common), 1e-9 * (common ^ b)), common));
          EXPECT_TRUE(parallel(join(1e9 * (a ^ common), 1e-9 * (common ^ b)), a ^ common ^ b));
        }
      }
    }
  });
}

TEST(subspaces, random_bivectors_split) {
  for_each_space(spaces_with_planes(9), [](const Space& /*space*/, Sampler& sample) {
    expect_split(1e-30 * (sample.of_grade(1) ^ sample.of_grade(1)), 1);
    expect_split(1e30 * sample.of_grade(2));
  });
}

TEST(subspaces, equal_and_nearly_equal_planes_split) {
  for_each_space(turning_spaces(), [](const Space& space, Sampler& sample) {
    const size_t planes = space.vectors() / 2;
    for (const double gap : {0.0, 1e-15, 1e-13, 1e-11, 1e-9, 1e-6, 1e-3}) {
      expect_split(in_planes(space, sample, {1, 1 + gap, 1 - gap, 1}), planes);
      expect_split(in_planes(space, sample, {1, -1 - gap, 0.3, 0.3}), planes);
    }
    expect_split(in_planes(space, sample, {1, 1e-5, 1e-9, 2}), planes);
  });
}

TEST(subspaces, screws_split_and_have_logs_in_every_unit) {
  for_each_space(
      {orthogonal_space(3, 0, 1), conformal_space(3, 0, 0)}, [](const Space& space, Sampler& sample) {
        for (const double unit : {1e-6, 1.0, 1e6}) {
          const Multivector shift = sample.of_grade(1).part(space.algebra("e1+e2+e3"));
          const Multivector motor = translator(unit * shift) * rotor(1, space.algebra("e12+2*e13"));
          const Multivector turn = grade(sandwich(motor, space.algebra("e12")), 2);
          const Multivector slide = grade(sandwich(motor, translator(unit * 1e-3 * space.algebra("e3"))), 2);
          const std::vector<Multivector> parts = split(turn + slide);
          ASSERT_EQ(parts.size(), 2U);
          EXPECT_TRUE(near(parts[0], turn, 1e-12));
          EXPECT_TRUE(near(parts[1] * (1 / unit), slide * (1 / unit), 1e-12));
          for (const double angle : {0.0, 1.0, pi / 2, 3.0, pi}) expect_log(exp(angle * turn) * (1 + slide));
        }
      });
}

TEST(subspaces, random_rotors_have_logs) {
  for_each_space(spaces_with_planes(8), [](const Space& /*space*/, Sampler& sample) {
    for (const double size : {1e-9, 1.0, 4.0}) expect_log(exp(size * sample.of_grade(2)));
  });
}

TEST(subspaces, half_and_full_turns_have_logs) {
  for_each_space(turning_spaces(), [](const Space& space, Sampler& sample) {
    for (const double gap : {0.0, 1e-14, 1e-11, 1e-8, 1e-4}) {
      expect_log(exp(in_planes(space, sample, {pi / 2 + gap, pi / 2 - 2 * gap, 1, pi / 2})));
      expect_log(exp(in_planes(space, sample, {pi - gap, 0.5, 0.25, 0})));
      expect_log(exp(in_planes(space, sample, {pi - gap, gap, 0, 0})));
      expect_log(exp(in_planes(space, sample, {2, 2 + gap, 2, -2})));
    }
  });
}
