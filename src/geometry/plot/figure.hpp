// What has been plotted, as plain numbers. Nothing is drawn until the limits are known.
#pragma once

#include <optional>
#include <vector>

#include "geometry/plot/xyz.hpp"
#include "geometry/shape.hpp"

namespace sugar::plot {

struct Item {
  enum class Kind { dot, polyline, line, plane, dipole, circle, sphere, arrow, disc };

  Kind kind = Kind::dot;
  Xyz place;  // a centre, or one point of a flat
  Xyz axis;   // the unit direction of a line, dipole or arrow; the unit normal of the others
  double radius = 0;
  bool imaginary = false;
  std::vector<Xyz> vertices;
};

// One colour, and one line of the legend.
struct Series {
  std::string label;
  std::vector<Item> items;
};

struct Interval {
  double low;
  double high;
};

// Each change is all or nothing.
class Figure {
 public:
  // One blade or a matrix of them. With no label the series is named for its kind.
  void add_blades(const Array& blades, Reading reading, const std::optional<std::string>& label);
  // Plain rows of two or three coordinates.
  void add_polyline(const Array& rows, const std::optional<std::string>& label);
  void append(Figure other);

  void set_limits(int axis, double low, double high);
  // In degrees, as in Matlab.
  void set_view(double azimuth, double elevation);
  void set_title(std::string title) { title_ = std::move(title); }

  const std::vector<Series>& series() const { return series_; }
  bool is_spatial() const { return is_spatial_; }
  const std::optional<Interval>& limits(std::size_t axis) const { return limits_[axis]; }
  double azimuth() const { return azimuth_; }
  double elevation() const { return elevation_; }
  const std::string& title() const { return title_; }

 private:
  std::vector<Series> series_;
  bool is_spatial_ = false;
  std::array<std::optional<Interval>, 3> limits_;
  double azimuth_ = -37.5;
  double elevation_ = 25;
  std::string title_;
};

}  // namespace sugar::plot
