// One step of a program on complex numbers. text/c_helpers.cpp says the same in C.
#pragma once

#include <span>

#include "numeric/scalars.hpp"
#include "symbolic/program.hpp"

namespace sugar::compiled {

using numeric::Complex;
using symbolic::Program;

// An imaginary part this far below the numbers that a step combines is rounding, if the inputs were real.
inline constexpr double kStepDust = 1e-13;

// For a step with operands. It is not finite at a pole, where there is no value, and past the doubles.
Complex complex_step(Program::Op op, Complex a, Complex b, double dust);

// The polynomial is monic, from its constant coefficient up. False if roots lie too close to be told apart.
bool find_simple_roots(std::span<const Complex> polynomial, std::span<Complex> roots);

Complex without_dust(Complex z, double dust);
// Whether the imaginary part of a result is no more than rounding.
bool is_real_result(Complex z);

}  // namespace sugar::compiled
