// A compiled formula gives the same numbers on each of its paths, and never waits for symbolic work.
#include <gtest/gtest.h>

#include <future>
#include <random>
#include <sugar/sugar.hpp>

namespace {

using sugar::Algebra;
using sugar::Compiled;

TEST(compiled, side_by_side_is_one_by_one_is_complex) {
  if (sugar_has_symbolic() == 0) GTEST_SKIP();
  constexpr std::size_t kItems = 50;
  constexpr std::size_t kWidth = 16;
  const sugar::Multivector a = generic(Algebra(3, 1), "a");
  const Compiled f = compile(inv(a) * exp(coefficient(a, 1)) + normalize(a));
  std::mt19937_64 generator(1);
  std::vector<double> in(kItems * kWidth);
  for (double& x : in) x = std::uniform_real_distribution(-1.0, 1.0)(generator);

  const std::vector<double> together = f(in);
  std::vector<std::complex<double>> complex(in.size());
  f.run(std::vector<std::complex<double>>(in.begin(), in.end()).data(), complex.data(), kItems);
  std::vector<double> alone(in.size());
  for (std::size_t k = 0; k < in.size(); k += kWidth) f.run(&in[k], &alone[k]);
  EXPECT_EQ(together, alone);
  for (std::size_t k = 0; k < in.size(); ++k) EXPECT_LT(std::abs(complex[k] - together[k]), 1e-11);
}

TEST(compiled, runs_while_another_thread_holds_the_symbolic_lock) {
  if (sugar_has_symbolic() == 0) GTEST_SKIP();
  struct Attempt {
    std::optional<Compiled> f = compile(sugar::Expr::parse("cosh(sqrt(x))"));
    std::future<std::vector<double>> values;
    bool has_finished = false;
  } attempt;
  const sugar::Multivector a = generic(Algebra(8), "a");
  // The inverse calls this with the lock held.
  const auto in_the_middle = [](const char* /*task*/, uint64_t /*steps*/, void* data) -> int32_t {
    Attempt& own = *static_cast<Attempt*>(data);
    own.values = std::async(std::launch::async, [&own] { return (*std::exchange(own.f, {}))({1, -1}); });
    own.has_finished = own.values.wait_for(std::chrono::minutes(1)) == std::future_status::ready;
    return 1;
  };
  sugar_set_progress_function(in_the_middle, &attempt);
  EXPECT_THROW(inv(a), sugar::Error);
  sugar_set_progress_function(nullptr, nullptr);
  ASSERT_TRUE(attempt.has_finished);
  const std::vector<double> values = attempt.values.get();
  EXPECT_DOUBLE_EQ(values[0], std::cosh(1));
  EXPECT_DOUBLE_EQ(values[1], std::cos(1));
}

}  // namespace
