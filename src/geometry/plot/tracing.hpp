// Turns items into dots, curves and faces, cut to the box. The result is the same from every side.
#pragma once

#include "geometry/plot/figure.hpp"

namespace sugar::plot {

struct Mark {
  // In the order in which they are drawn. A ball is the outline of a sphere, and a wire a faint curve.
  enum class Kind { face, ball, wire, curve, dot };

  Kind kind;
  std::vector<Xyz> points;
  bool imaginary = false;
  double radius = 0;
};

std::vector<Mark> trace(const Item& item, const Box& box);

}  // namespace sugar::plot
