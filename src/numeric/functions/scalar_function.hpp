// What the matrix algorithms need to know of a function of one complex number.
#pragma once

#include <optional>
#include <string>

#include "core/scratch.hpp"
#include "numeric/scalars.hpp"

namespace sugar::numeric {

// f(centre + step t) is the sum of coefficients[k] t^k.
struct Series {
  double step = 1;
  List<Complex> coefficients;
  // The argument is known to be nilpotent, so that no later term matters.
  bool finite = false;
};

class ScalarFunction {
 public:
  virtual ~ScalarFunction() = default;

  virtual std::string name() const = 0;
  // Throws DOMAIN at a pole and OVERFLOW if too large. On a cut, the value from its agreed side.
  virtual Complex value(Complex z) const = 0;

  // The nearest singular point, then the nearest point of a cut. An eigenvalue that is one of these to
  // rounding is taken as exactly there.
  virtual List<Complex> landmarks(Complex z) const = 0;
  // The distance over which the function changes its character; no more than that to a singular point.
  virtual double reach(Complex z) const = 0;
  // Whether a series about z may continue across a cut within this distance without expand() noticing.
  virtual bool meets_cut(Complex z, double radius) const = 0;

  // A series that converges fast within `radius`, also on a Jordan block that needs `depth` derivatives.
  virtual std::optional<Series> expand(Complex centre, double radius, std::size_t depth) const = 0;
  // The terms up to `order`, where expand() has nothing to give. Throws if they do not exist or are not
  // known.
  virtual Series derivatives(Complex centre, std::size_t order) const = 0;
  // Whether derivatives() is better than expand() wherever it suffices.
  virtual bool prefers_derivatives() const { return false; }
};

}  // namespace sugar::numeric
