// The frame, grid, ticks and names of the axes.
#pragma once

#include "geometry/plot/canvas.hpp"

namespace sugar::plot {

// Of the text of a tick or a legend, in pixels, on average.
inline constexpr double kCharacterWidth = 7.2;

// Each returns how far its texts reach beyond the side of the box, in pixels.
double draw_plane_axes(Canvas& canvas);
double draw_space_axes(Canvas& canvas);

}  // namespace sugar::plot
