// Every kind of call on a thread with 256 KB of stack, with OpenBLAS's threads as they come.
#include <gtest/gtest.h>
#include <pthread.h>

#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sugar/sugar.hpp>

namespace {

constexpr size_t kBytes = size_t{1} << 18;
constexpr int kLongChain = 3000;

// The name of the status that the script ends with.
std::string on_small_stack(const std::string& script) {
  const auto run = [](void* data) -> void* {
    try {
      sugar::Session().run(*static_cast<const std::string*>(data));
      return const_cast<char*>("ok");
    } catch (const sugar::Error& error) {
      return const_cast<char*>(sugar_status_name(error.status()));
    }
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kBytes);
  pthread_t thread{};
  void* status = nullptr;
  EXPECT_EQ(pthread_create(&thread, &attributes, run, const_cast<std::string*>(&script)), 0);
  pthread_join(thread, &status);
  pthread_attr_destroy(&attributes);
  return static_cast<const char*>(status);
}

std::string repeated(const std::string& text, int count) {
  std::string all;
  for (int k = 0; k < count; ++k) all += text;
  return all;
}

}  // namespace

TEST(small_stack, every_reference_case_ends_as_it_should) {
  for (const auto& file : std::filesystem::directory_iterator(SUGAR_CASES)) {
    std::ifstream lines(file.path());
    for (std::string line; std::getline(lines, line);) {
      const auto example = nlohmann::json::parse(line);
      EXPECT_EQ(on_small_stack(example["script"]) == "ok", !example.contains("error")) << example["id"];
    }
  }
}

TEST(small_stack, large_blocks) {
  EXPECT_EQ(
      on_small_stack("GA([14,0,0]); A = MV.rand; inv(A)*A; GA([16,0,0]); inv(MV.rand); exp(MV.rand/100);"),
      "ok");
  EXPECT_EQ(on_small_stack("GA([13,1,0]); sqrt(100 + MV.rand); GA([8,0,0], \"regular\"); inv(MV.rand);"),
            "ok");
  EXPECT_EQ(on_small_stack("M = rand(150) + 1i; M\\M; det(M); pinv(M); norm(M);"), "ok");
}

// At each depth it either works, with the hungriest call of LAPACK at the bottom, or is refused.
TEST(small_stack, deep_scripts) {
  const std::string start = "GA([4,0,0]); A = 9 + MV.rand; f0 = @(x) sqrt(A)(1)*x; syms y; ";
  for (const auto& [open, close] : {std::pair("(", ")"),
                                    {"[", "]"},
                                    {"-", ""},
                                    {"abs(", ")"},
                                    {"1+(", ")"},
                                    {"A.inner(", ")"},
                                    {"A(1+0*", ")"},
                                    {"(@(x) ", ")(1)"}}) {
    int depth = 20;
    std::string status;
    do {
      status =
          on_small_stack(start + repeated(open, depth) + "f0(1)*double(subs(simplify(sin(y)^2 + y), y, 1))" +
                         repeated(close, depth) + ";");
      depth += 3;
    } while (status == "ok");
    EXPECT_EQ(status, "limit") << open << " at " << depth;
    EXPECT_GT(depth, 30) << open;
  }
  EXPECT_EQ(on_small_stack("f = @(g, x) g(g, x); f(f, 1)"), "limit");
  EXPECT_EQ(on_small_stack("GA([2,1,0]); f = @(g, x) apply(x + e1 + e23, @(z) g(g, z)); f(f, 1)"), "limit");
}

TEST(small_stack, deep_formulas) {
  for (const char* step : {"y = sin(y);", "y = x + 1/y;", "y = (y + 1)*x;", "y = sqrt(y + x);"}) {
    for (const int depth : {40, kLongChain}) {
      for (const char* use : {"str(y);", "latex(y);", "diff(y, x);", "double(subs(y, x, 1/3));", "y == x;"}) {
        const std::string status = on_small_stack("syms x; y = x;" + repeated(step, depth) + use);
        EXPECT_TRUE(status == "ok" || (depth > 40 && status == "limit")) << step << use << status;
      }
    }
  }
}
