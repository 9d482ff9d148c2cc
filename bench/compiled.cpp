// Putting numbers into a formula: compiled, and by subs.
#include <sugar/sugar.hpp>

#include "comparison.hpp"
#include "operands.hpp"

namespace bench {
namespace {

using sugar::Algebra;
using sugar::Expr;
using sugar::Multivector;

// A formula in a generic element, whose coefficients are the inputs.
struct Formula {
  Algebra algebra;
  Multivector (*of)(const Multivector&);

  std::pair<Multivector, std::vector<Expr>> derive() const {
    const Multivector a = generic(algebra, "a", SUGAR_ASSUME_REAL);
    std::vector<Expr> symbols;
    for (std::size_t k = 0; k < algebra.blade_count(); ++k) symbols.push_back(coefficient(a, k));
    return {of(a), symbols};
  }
};

Setup compiled_calls(const Formula& formula, std::size_t count) {
  return [=]() -> Work {
    const auto [value, symbols] = formula.derive();
    return [count, f = compile(value, symbols), in = random_numbers(count * symbols.size()),
            out = std::vector<double>(count * symbols.size())]() mutable {
      f.run(in.data(), out.data(), count);
    };
  };
}

// The numbers are made exact beforehand, which favours subs.
Setup substitutions(const Formula& formula, std::size_t count) {
  return [=]() -> Work {
    const auto derived = formula.derive();
    std::vector<std::vector<Expr>> points;
    for (std::size_t k = 0; k < count; ++k) {
      const std::vector<double> numbers = random_numbers(derived.second.size(), k + 1);
      points.emplace_back(numbers.begin(), numbers.end());
    }
    return [=] {
      for (const std::vector<Expr>& point : points) subs(derived.first, derived.second, point).coefficients();
    };
  };
}

Comparison beside_subs(const std::string& name, const Formula& formula, std::size_t count) {
  return {"compiled " + name + (count == 1 ? ", one item" : ""),
          compiled_calls(formula, count),
          "subs",
          substitutions(formula, count),
          0.01,
          static_cast<double>(count)};
}

const Formula kSquare = {Algebra(2), [](const Multivector& a) { return a * a; }};
const Formula kExponential = {Algebra(3), [](const Multivector& a) { return exp(a); }};
const Formula kInverse4 = {Algebra(4), [](const Multivector& a) { return inv(a); }};
const Formula kInverse6 = {Algebra(6), [](const Multivector& a) { return inv(a); }};

bool add_comparisons() {
  return compare({
      beside_subs("square, GA(2,0,0)", kSquare, 1),
      beside_subs("square, GA(2,0,0)", kSquare, 64),
      beside_subs("exp, GA(3,0,0)", kExponential, 64),
      beside_subs("inverse, GA(4,0,0)", kInverse4, 1),
      beside_subs("inverse, GA(4,0,0)", kInverse4, 64),
      beside_subs("inverse, GA(6,0,0)", kInverse6, 1),
  });
}

const bool kCompiledAdded = sugar_has_symbolic() != 0 && add_comparisons();

}  // namespace
}  // namespace bench
