// Writes SVG elements from places in the scene. For a page that turns, each also keeps its place in space.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "geometry/plot/xyz.hpp"

namespace sugar::plot {

// For XML and HTML alike. What neither allows becomes the replacement character.
std::string escaped(std::string_view text);
// To a hundredth, in no locale.
std::string pixels(double x);

class Canvas {
 public:
  // `scale` is in pixels for each unit. The middle of the box is at (0, 0), seen from these angles in
  // degrees.
  Canvas(const Box& box, double scale, double azimuth, double elevation, bool turns);

  const Box& box() const { return box_; }
  double scale() const { return scale_; }
  // How far the box reaches from its middle, sideways and up, in pixels: from any side, if it turns.
  std::pair<double, double> half_extent() const;
  const std::string& text() const { return text_; }

  void path(std::span<const Xyz> points, bool closed, std::string_view attributes);
  // An element that is written about (0, 0) and moved to its place, and then by `shift` pixels in space.
  void element(std::string_view tag, const Xyz& place, const Xyz& shift, std::string_view attributes,
               std::string_view contents = {});

  // What `draw` adds is seen only while the viewer is on these sides of the box; 0 stands for either.
  template <class Draw>
  void seen_from(const Xyz& sides, Draw draw) {
    if (!open_group(sides)) return;
    draw();
    text_ += "</g>\n";
  }

 private:
  bool open_group(const Xyz& sides);
  Xyz in_pixels(const Xyz& place) const { return scale_ * (place - box_.middle()); }
  std::string projected(const Xyz& at) const;

  Box box_;
  double scale_;
  Xyz right_;
  Xyz up_;
  bool turns_;
  std::string text_;
};

}  // namespace sugar::plot
