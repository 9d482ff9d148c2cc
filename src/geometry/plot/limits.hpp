// The box that a figure shows, and the ticks along it.
#pragma once

#include "geometry/plot/figure.hpp"

namespace sugar::plot {

// The limits that were set; on the other axes, room for every round and a part of every flat.
Box limits_of(const Figure& figure);

struct Tick {
  double value;
  std::string text;
};

// Multiples of 1, 2 or 5 times a power of ten, at least `spacing` apart.
std::vector<Tick> ticks_between(double low, double high, double spacing);

}  // namespace sugar::plot
