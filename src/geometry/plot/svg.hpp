#pragma once

#include "geometry/plot/figure.hpp"

namespace sugar::plot {

// The svg element of a figure; ARGUMENT if nothing is plotted. With `turns`, a script can redraw a 3D scene.
std::string svg_of(const Figure& figure, bool turns = false);

}  // namespace sugar::plot
