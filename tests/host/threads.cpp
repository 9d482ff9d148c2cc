// Threads that share algebras and values, and free one another's handles.
#include <gtest/gtest.h>

#include <barrier>
#include <future>
#include <sugar/sugar.hpp>
#include <thread>

using sugar::Algebra;
using sugar::Expr;
using sugar::Multivector;

namespace {

// What one thread makes of shared values. It starts on tables that no thread has built yet.
std::vector<Multivector> work_on(const Algebra& algebra, const Multivector& formula, int seed) {
  const Multivector a = algebra.random(seed) + 40;
  const std::vector<double> items(algebra.blade_count() * 9, 0.5);
  std::vector<double> products(items.size());
  sugar::check(sugar_batch_mul(algebra.get(), items.data(), items.data(), products.data(), 9));
  products.resize(algebra.blade_count());
  sugar::Session session;
  session.choose(algebra);
  session.set("A", a);
  session.set("F", formula);
  session.run("syms x; B = A*F(e1)/(x + 1); B = double(subs(B{G1}, x, 2));");
  const Expr x = Expr::symbol("x");
  return {inv(a) * a,
          log(a),
          exp(a / 40),
          {algebra, products},
          simplify(inv(formula) * (formula + seed)),
          diff(exp(formula), x),
          session.multivector("B")};
}

}  // namespace

TEST(threads, eight_get_what_one_gets) {
  constexpr int kThreads = 8;
  for (const Algebra& algebra : {Algebra(3, 0, 1), Algebra::conformal(3), Algebra(6, 1)}) {
    const Multivector formula = algebra("x*e1 + 2");
    std::vector<std::vector<Multivector>> results(kThreads);
    std::vector<std::string> texts(kThreads);
    const auto text_of = [](const std::vector<Multivector>& values) {
      std::string text;
      for (const Multivector& value : values) text += value.str() + "\n";
      return text;
    };
    std::barrier together(kThreads);
    {
      std::vector<std::jthread> threads;
      threads.reserve(kThreads);
      for (int k = 0; k < kThreads; ++k) {
        threads.emplace_back([&, k] {
          together.arrive_and_wait();
          results[k] = work_on(algebra, formula, k);
          together.arrive_and_wait();
          const int other = (k + 1) % kThreads;
          texts[other] = text_of(std::exchange(results[other], {}));
        });
      }
    }
    for (int k = 0; k < kThreads; ++k) EXPECT_EQ(texts[k], text_of(work_on(algebra, formula, k)));
  }
}

TEST(threads, each_has_its_own_last_error) {
  sugar_algebra* algebra = nullptr;
  ASSERT_EQ(sugar_algebra_create(-1, 0, 0, &algebra), SUGAR_ERROR_ARGUMENT);
  const std::string own = sugar_last_error();
  std::thread([&] {
    EXPECT_STREQ(sugar_last_error(), "");
    EXPECT_EQ(sugar_algebra_create(99, 0, 0, &algebra), SUGAR_ERROR_LIMIT);
  }).join();
  EXPECT_EQ(sugar_last_error(), own);
}

// The progress function runs under the symbolic lock. If numeric work needed that lock it could not end here.
TEST(threads, numeric_calls_do_not_wait_for_symbolic_ones) {
  std::future<void> numeric;
  const sugar_progress_function wait_for_numeric = [](const char* /*task*/, uint64_t /*steps*/,
                                                      void* data) -> sugar_status {
    auto& work = *static_cast<std::future<void>*>(data) = std::async(std::launch::async, [] {
      sugar::Session().run("CGA(3); A = 2 + MV.rand; B = sqrt(inv(A))*exp(A), info(point([1 2 3]))");
      Algebra(3)("sin(1 + e12/3)").latex();
    });
    EXPECT_EQ(work.wait_for(std::chrono::minutes(2)), std::future_status::ready);
    return SUGAR_ERROR_CANCELLED;
  };
  sugar_set_progress_function(wait_for_numeric, &numeric);
  EXPECT_THROW(inv(generic(Algebra(8), "a")), sugar::Error);
  sugar_set_progress_function(nullptr, nullptr);
  ASSERT_TRUE(numeric.valid());
  numeric.get();
}

TEST(threads, batches_on_several_share_one_plan) {
  const sugar::Plan plan(Algebra(3), SUGAR_OPERATION_INV);
  sugar::check(sugar_set_thread_count(3));
  const auto invert = [&] {
    std::vector<double> items(8 * 4000);
    for (size_t k = 0; k < items.size(); k += 8) items[k] = k % 8000 == 0 ? 0 : 2;
    EXPECT_EQ(sugar_plan_run(plan.get(), items.data(), 8, nullptr, 0, items.data(), 8, 4000, nullptr),
              SUGAR_ERROR_SINGULAR);
    EXPECT_EQ(std::count(items.begin(), items.end(), 0.5), 3996);
  };
  const std::jthread other(invert);
  invert();
}
