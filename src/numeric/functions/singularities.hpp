// Where a built-in function is not analytic.
#pragma once

#include <optional>

#include "core/scratch.hpp"
#include "numeric/scalars.hpp"

namespace sugar::numeric {

// Near it the derivative grows like (z - place)^order. The function has a value there if order > -1.
struct SingularPoint {
  Complex place;
  double order;
};

// Intervals of the real or the imaginary axis.
enum class Cut { none, below_zero, below_one, outside_unit };

struct Singularities {
  List<SingularPoint> points;
  // Poles at this distance from 0 along the axis, and at every step of pi from there.
  std::optional<double> first_pole;
  Cut cut = Cut::none;
  bool on_imaginary_axis = false;
  // The cut is that of 1/z.
  bool reciprocal = false;

  std::optional<SingularPoint> nearest_point(Complex z) const;
  // The foot of z on the axis, if that lies on the cut.
  std::optional<Complex> foot_on_cut(Complex z) const;
  // Gives a number on the axis the signed zero that makes the C library take the agreed side of the cut: the
  // one reached by going counter-clockwise round the branch point.
  Complex on_agreed_side(Complex z) const;
};

}  // namespace sugar::numeric
