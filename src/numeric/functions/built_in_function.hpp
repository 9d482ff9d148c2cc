#pragma once

#include <functional>

#include "numeric/functions/scalar_function.hpp"
#include "numeric/functions/singularities.hpp"

namespace sugar::numeric {

// A function whose singularities and Taylor coefficients are known.
class BuiltInFunction final : public ScalarFunction {
 public:
  struct Definition {
    std::string name;
    Singularities singularities;
    std::function<Complex(Complex)> value;
    // Fills in the coefficients after the first, which is the value at the centre.
    std::function<void(Complex centre, Series& series)> continue_series;
    // The reach is the distance to a singular point, times `reach_factor`, and at most `longest_reach`.
    double longest_reach = kInfinity;
    double reach_factor = 1;
  };

  explicit BuiltInFunction(Definition definition) : definition_(std::move(definition)) {}

  // As for a plain number, which is exact: the double nearest pi/2 is no pole of tan.
  Complex plain_value(Complex z) const;

  std::string name() const override { return definition_.name; }
  Complex value(Complex z) const override;
  List<Complex> landmarks(Complex z) const override;
  double reach(Complex z) const override;
  bool meets_cut(Complex z, double radius) const override;
  std::optional<Series> expand(Complex centre, double radius, std::size_t depth) const override;
  Series derivatives(Complex centre, std::size_t order) const override;

 private:
  bool is_pole(Complex z) const;

  Definition definition_;
};

}  // namespace sugar::numeric
