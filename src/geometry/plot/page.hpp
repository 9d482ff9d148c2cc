#pragma once

#include "geometry/plot/figure.hpp"

namespace sugar::plot {

// One HTML page that needs no other file. A 3D scene on it turns with the mouse or the arrow keys.
std::string page_of(const Figure& figure);

// As SVG or HTML, by the ending of the name.
void save_figure(const Figure& figure, const std::string& path);

}  // namespace sugar::plot
