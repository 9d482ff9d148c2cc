// All that the symbolic backend does, with no trace of the libraries that it does it with.
// Any thread may call it: each call holds the one lock that those libraries need.
#pragma once

#include <complex>
#include <optional>

#include "algebra/algebra.hpp"
#include "core/function_names.hpp"
#include "symbolic/scalar.hpp"
#include "symbolic/vocabulary.hpp"

namespace sugar::symbolic {

class Backend {
 public:
  Backend() = default;
  Backend(const Backend&) = delete;
  Backend& operator=(const Backend&) = delete;
  virtual ~Backend() = default;

  // Making scalars, and reading them.

  // The rational, or multiple of pi, that each double stands for.
  virtual Scalars exact(std::span<const std::complex<double>> numbers) const = 0;
  // A literal such as "0.1" or "2e+30", with every digit kept.
  virtual Scalar decimal(std::string_view literal) const = 0;
  // Symbols of one name are one symbol. Where they meet, the strongest assumption holds.
  virtual Scalar symbol(std::string_view name, Assumption assumption) const = 0;
  // A symbol unlike any other.
  virtual Scalar fresh_symbol() const = 0;
  // In the order of their names, a2 before a10.
  virtual Scalars symbols_in(Coefficients a) const = 0;
  // DOMAIN if a symbol is left.
  virtual std::vector<std::complex<double>> to_numbers(Coefficients a) const = 0;
  // Nothing unless it is a whole number.
  virtual std::optional<double> whole_number(const Scalar& a) const = 0;
  // Whatever the values of the symbols, hidden zeros too.
  virtual std::vector<bool> are_zero(Coefficients a) const = 0;
  virtual Sign sign(const Scalar& a) const = 0;
  virtual Listing listing(Coefficients a, Notation notation, const NameTest& is_taken) const = 0;

  // Coefficient by coefficient.

  virtual Scalars map(Operation operation, Coefficients a) const = 0;
  virtual Scalars add(Coefficients a, Coefficients b) const = 0;
  virtual Scalars elementary(Elementary function, Coefficients a) const = 0;
  virtual Scalar power(const Scalar& base, const Scalar& exponent) const = 0;
  virtual Scalar impulse(const Scalar& argument, int order) const = 0;
  // Of term / polynomial at the polynomial's roots. Its coefficients start with the highest power's.
  virtual Scalar residue_sum(const Scalar& term, const Scalar& variable, Coefficients polynomial) const = 0;
  virtual Scalars collect(Coefficients a, const Scalar& variable) const = 0;
  // The numerators, and the least denominator that they have in common.
  virtual std::pair<Scalars, Scalar> over_denominator(Coefficients a) const = 0;
  virtual Scalars substitute(Coefficients a, Coefficients symbols, Coefficients values) const = 0;
  virtual Scalars derivative(Coefficients a, const Scalar& variable, int order) const = 0;
  // With no point it is at infinity: +inf from the left, -inf from the right.
  virtual Scalars limit(Coefficients a, const Scalar& variable, const Scalar* point, Side side) const = 0;
  // The terms of degree below `order`.
  virtual Scalars taylor(Coefficients a, const Scalar& variable, const Scalar& point, int order) const = 0;
  virtual Scalars laplace(Coefficients a, const Scalar& from, const Scalar& to) const = 0;
  virtual Scalars inverse_laplace(Coefficients a, const Scalar& from, const Scalar& to) const = 0;

  // In an algebra. The caller has checked the shapes.

  virtual Scalars product(const Algebra& algebra, Product kind, Coefficients a, Coefficients b) const = 0;
  virtual Scalar length(const Algebra& algebra, Coefficients a) const = 0;
  virtual Matrix multiply(const Algebra& algebra, const Matrix& a, const Matrix& b) const = 0;
  virtual Matrix inverse(const Algebra& algebra, const Matrix& a) const = 0;
  virtual Matrix solve(const Algebra& algebra, const Matrix& a, const Matrix& b) const = 0;
  virtual Matrix pseudoinverse(const Algebra& algebra, const Matrix& a) const = 0;
  virtual Matrix determinant(const Algebra& algebra, const Matrix& a) const = 0;
  virtual Matrix matrix_function(const Algebra& algebra, Elementary function, const Matrix& a) const = 0;
  // The function is a formula in the variable.
  virtual Matrix apply(const Algebra& algebra, const Scalar& formula, const Scalar& variable,
                       const Matrix& a) const = 0;
};

// False in a library built with SUGAR_SYMBOLIC=OFF, where backend() is UNABLE.
bool is_available();
const Backend& backend();

// What the code for any type of coefficient asks for.
inline Scalar operator-(const Scalar& a) {
  return a == Scalar() ? a : backend().map(Operation::negate, {&a, 1})[0];
}

inline Scalar& operator+=(Scalar& a, const Scalar& b) {
  return a = a == Scalar() ? b : backend().add({&a, 1}, {&b, 1})[0];
}

}  // namespace sugar::symbolic
