#pragma once

#include <functional>

#include "numeric/functions/scalar_function.hpp"

namespace sugar::numeric {

// A function known only by its values, and perhaps its derivatives. Taylor coefficients come from Cauchy's
// integral on a circle, which also shows whether the function is analytic inside it (Lyness and Moler, 1967).
class UserFunction final : public ScalarFunction {
 public:
  // The derivative of this order at z. It throws Error to fail.
  using Callback = std::function<Complex(Complex z, std::size_t order)>;

  UserFunction(Callback callback, bool has_derivatives)
      : callback_(std::move(callback)), has_derivatives_(has_derivatives) {}

  std::string name() const override { return "the function"; }
  Complex value(Complex z) const override { return call(z, 0); }
  List<Complex> landmarks(Complex z) const override;
  double reach(Complex z) const override;
  bool meets_cut(Complex /*z*/, double /*radius*/) const override { return false; }
  std::optional<Series> expand(Complex centre, double radius, std::size_t depth) const override;
  Series derivatives(Complex centre, std::size_t order) const override;
  bool prefers_derivatives() const override { return has_derivatives_; }

 private:
  Complex call(Complex z, std::size_t order) const;

  Callback callback_;
  bool has_derivatives_;
};

}  // namespace sugar::numeric
