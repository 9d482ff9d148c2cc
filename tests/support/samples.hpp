// Seeded random operands, and comparisons of results.
#pragma once

#include <gtest/gtest.h>

#include <functional>

#include "support/spaces.hpp"

// A build with sanitizers is some forty times slower, and so tests each law on a sample.
#ifdef SUGAR_SANITIZED
inline constexpr bool kTakesSample = true;
#else
inline constexpr bool kTakesSample = false;
#endif

class Sampler {
 public:
  // The seed comes from the algebra, so a failure repeats whatever other tests run.
  explicit Sampler(const sugar::Algebra& algebra, uint64_t salt = 0);

  // Uniform on [-1, 1).
  double number();
  // Each has coefficients whose squares sum to about 1.
  sugar::Multivector dense();
  sugar::Multivector complex();
  sugar::Multivector of_grade(int grade);
  sugar::Multivector sparse(size_t terms);
  sugar::Multivector even();
  // Dense, complex, sparse, even, a vector and a bivector: operands that take different paths.
  std::vector<sugar::Multivector> assorted();
  sugar::Matrix matrix(size_t rows, size_t columns);

 private:
  sugar::Algebra algebra_;
  uint64_t state_;
};

// The same coefficients under another method.
sugar::Multivector in(const sugar::Algebra& algebra, const sugar::Multivector& a);
sugar::Matrix in(const sugar::Algebra& algebra, const sugar::Matrix& a);

// Of the coefficients' moduli.
double largest(const sugar::Multivector& a);
double largest(const sugar::Matrix& a);

// Within tolerance * max(1, the largest expected coefficient).
testing::AssertionResult near(const sugar::Multivector& got, const sugar::Multivector& expected,
                              double tolerance = 1e-13);
testing::AssertionResult near(const sugar::Matrix& got, const sugar::Matrix& expected,
                              double tolerance = 1e-13);

// "ok", or the name of the status that the action throws.
std::string outcome(const std::function<void()>& action);

// Names the algebra in every failure, and goes on to the next after an exception.
void for_each_space(const std::vector<Space>& spaces,
                    const std::function<void(const Space&, Sampler&)>& check);
// Once for each set of SIMD instructions that this processor has.
void for_each_instruction_set(const std::function<void()>& check);
