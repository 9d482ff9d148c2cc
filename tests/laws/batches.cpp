#include <numeric>

#include "support/samples.hpp"

using sugar::Algebra;
using sugar::Multivector;
using sugar::Plan;

namespace {

// Items in an array, with a gap after each that nothing may touch.
template <class T>
struct Column {
  static constexpr T kGap = 777;

  Column(Sampler& sample, Plan::Blades held, size_t count, size_t gap)
      : blades(std::move(held)), stride(blades.size() + gap), numbers(count * stride, kGap) {
    for (size_t k = 0; k < numbers.size(); ++k) {
      if (k % stride < blades.size())
        numbers[k] = static_cast<T>(sample.number() / static_cast<double>(blades.size()) +
                                    (blades[k % stride] == 0 ? 2 : 0));
    }
  }

  Multivector item(const Algebra& algebra, size_t k) const {
    std::vector<double> all(algebra.blade_count());
    for (size_t j = 0; j < blades.size(); ++j) all[blades[j]] = numbers[k * stride + j];
    return {algebra, all};
  }

  Plan::Blades blades;
  size_t stride;
  std::vector<T> numbers;
};

Plan::Blades all_blades(const Algebra& algebra) {
  Plan::Blades blades(algebra.blade_count());
  std::iota(blades.begin(), blades.end(), 0);
  return blades;
}

// The scalar and some others, in any order.
Plan::Blades some_blades(const Algebra& algebra, Sampler& sample, size_t count) {
  Plan::Blades blades = all_blades(algebra);
  for (size_t k = 1; k < blades.size(); ++k)
    std::swap(blades[k],
              blades[1 + static_cast<size_t>(std::abs(sample.number()) * static_cast<double>(k - 1))]);
  blades.resize(std::min(count, blades.size()));
  std::swap(blades.front(), blades.back());
  return blades;
}

Multivector plain_result(sugar_operation operation, const Multivector& a, const Multivector& b) {
  if (operation <= SUGAR_OPERATION_SANDWICH) return operation == SUGAR_OPERATION_MUL ? a * b : a * b * ~a;
  return operation == SUGAR_OPERATION_INV ? inv(a) : operation == SUGAR_OPERATION_EXP ? exp(a) : log(a);
}

struct Shape {
  size_t a_width;
  size_t b_width;
  size_t out_width;
  size_t gap;
  bool fixed_a;
  bool fixed_b;
};

template <class T>
void check_batch(const Space& space, Sampler& sample, sugar_operation operation, const Shape& shape,
                 size_t count) {
  const Algebra& algebra = space.algebra;
  const Column<T> a(sample, some_blades(algebra, sample, shape.a_width), count, shape.gap);
  const Column<T> b(sample, some_blades(algebra, sample, shape.b_width), count, shape.gap);
  const Column<T> start(sample, some_blades(algebra, sample, shape.out_width), count, shape.gap);
  const Plan plan(algebra, operation, a.blades,
                  operation <= SUGAR_OPERATION_SANDWICH ? b.blades : Plan::Blades(), start.blades);
  const Algebra plain = algebra.with_method(SUGAR_METHOD_SPINOR);
  std::vector<double> expected(start.numbers.begin(), start.numbers.end());
  for (size_t k = 0; k < count; ++k) {
    const auto all =
        plain_result(operation, a.item(plain, shape.fixed_a ? 0 : k), b.item(plain, shape.fixed_b ? 0 : k))
            .coefficients();
    for (size_t j = 0; j < start.blades.size(); ++j) expected[k * start.stride + j] = all[start.blades[j]];
  }
  for_each_instruction_set([&] {
    std::vector<T> out = start.numbers;
    plan.run(a.numbers.data(), shape.fixed_a ? 0 : a.stride, b.numbers.data(), shape.fixed_b ? 0 : b.stride,
             out.data(), start.stride, count);
    const auto close = [](double x, double y) {
      return std::abs(x - y) <= 100 * std::numeric_limits<T>::epsilon() * (3 + std::abs(y));
    };
    EXPECT_TRUE(std::equal(out.begin(), out.end(), expected.begin(), close))
        << "operation " << operation << ", width " << shape.b_width;
  });
}

constexpr size_t kAll = SIZE_MAX;

}  // namespace

TEST(batches, products_agree_with_single_ones) {
  for_each_space(law_spaces(9), [](const Space& space, Sampler& sample) {
    for (const sugar_operation operation : {SUGAR_OPERATION_MUL, SUGAR_OPERATION_SANDWICH}) {
      for (const Shape& shape : {Shape{kAll, kAll, kAll, 0, false, false},
                                 {5, 3, 7, 2, false, true},
                                 {8, 4, 4, 0, true, false},
                                 {6, 5, 9, 1, true, false}}) {
        check_batch<double>(space, sample, operation, shape, 45);
        check_batch<float>(space, sample, operation, shape, 45);
      }
    }
  });
}

TEST(batches, functions_agree_with_single_ones) {
  for_each_space(law_spaces(7), [](const Space& space, Sampler& sample) {
    for (const sugar_operation operation : {SUGAR_OPERATION_INV, SUGAR_OPERATION_EXP, SUGAR_OPERATION_LOG}) {
      check_batch<double>(space, sample, operation, {kAll, 1, kAll, 0, false, false}, 3);
      check_batch<float>(space, sample, operation, {4, 1, 6, 3, false, false}, 3);
    }
  });
}

TEST(batches, a_failure_spoils_no_other_item_whatever_the_threads) {
  const Algebra algebra(3, 0, 1);
  Sampler sample(algebra);
  constexpr size_t kCount = 200001;
  const Column<double> motors(sample, {0, 5, 6, 7, 8, 9, 10, 15}, kCount, 0);
  const Column<double> points(sample, {11, 12, 13, 14}, kCount, 0);
  const Plan plan(algebra, SUGAR_OPERATION_SANDWICH, motors.blades, points.blades, points.blades);
  for (const size_t stride : {0, 8}) {
    for_each_instruction_set([&] {
      std::vector<double> expected(points.numbers.size());
      plan.run(motors.numbers.data(), stride, points.numbers.data(), 4, expected.data(), 4, kCount);
      std::vector<double> spoiled = points.numbers;
      std::vector<sugar_status> expected_statuses(kCount);
      for (const size_t k : {size_t{5}, size_t{6}, size_t{70003}, kCount - 1}) {
        spoiled[4 * k] = k % 2 == 0 ? 1.7e308 : HUGE_VAL;
        expected_statuses[k] = k % 2 == 0 ? SUGAR_ERROR_OVERFLOW : SUGAR_ERROR_ARGUMENT;
        std::copy_n(&spoiled[4 * k], 4, &expected[4 * k]);
      }
      for (const int threads : {1, 2, 5}) {
        sugar::check(sugar_set_thread_count(threads));
        std::vector<double> out = spoiled;
        std::vector<sugar_status> statuses(kCount, -1);
        EXPECT_EQ(sugar_plan_run(plan.get(), motors.numbers.data(), stride, out.data(), 4, out.data(), 4,
                                 kCount, statuses.data()),
                  SUGAR_ERROR_ARGUMENT);
        EXPECT_STREQ(sugar_last_error(),
                     "the item at index 5 failed: number 0 of b is infinite; 4 of 200001 items failed");
        EXPECT_TRUE(out == expected);
        EXPECT_TRUE(statuses == expected_statuses);
      }
    });
  }
}
