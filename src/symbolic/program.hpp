// Formulas as a straight list of steps on numbers, in which nothing is computed twice. It is plain data, so
// running it or printing it takes no lock.
#pragma once

#include <complex>
#include <cstdint>

#include "symbolic/scalar.hpp"
#include "symbolic/vocabulary.hpp"

namespace sugar::symbolic {

struct Program {
  // clang-format off
  enum class Op : std::uint8_t {
    input,     // number a
    constant,  // number a
    root,      // number b of polynomial a. The roots of a polynomial follow one another.
    add, subtract, multiply, divide, power,
    negate, sqrt,
    exp, log, sin, cos, tan, sinh, cosh, tanh, asin, acos, atan, asinh, acosh, atanh,
    abs, sign, heaviside, dirac, conj, real, imag,
  };
  // clang-format on

  // An operand is the index of an earlier step. With only one, b is a.
  struct Step {
    Op op;
    std::uint32_t a;
    std::uint32_t b;

    bool has_operands() const { return op > Op::root; }
    bool operator==(const Step&) const = default;
  };

  struct Input {
    std::string name;
    Assumption assumption;
  };

  std::vector<Input> inputs;
  std::vector<std::complex<double>> constants;
  // Monic, with the other coefficients as steps, from the constant one up.
  std::vector<std::vector<std::uint32_t>> polynomials;
  // The first ones read the inputs, in order.
  std::vector<Step> steps;
  std::vector<std::uint32_t> outputs;
};

// ARGUMENT unless the inputs are different symbols, and all of a's are among them.
Program to_program(Coefficients a, Coefficients inputs);

}  // namespace sugar::symbolic
