#include "geometry/plot/tracing.hpp"

#include <numbers>

namespace sugar::plot {
namespace {

using std::numbers::pi;

constexpr int kCircleSegments = 120;
constexpr int kMeridians = 4;
// Of the box's radius: tangents and directions have no size of their own.
constexpr double kArrowLength = 0.25;
constexpr double kDiscRadius = 0.07;

// Two unit vectors across a unit one.
std::pair<Xyz, Xyz> across(const Xyz& axis) {
  const Xyz side = cross(unit_axis(std::abs(axis[2]) < 0.9 ? 2 : 1), axis);
  const Xyz first = 1 / norm(side) * side;
  return {first, cross(axis, first)};
}

// Sutherland and Hodgman's step: the part of a polygon where sign * (coordinate - limit) is not positive.
std::vector<Xyz> cut_polygon(const std::vector<Xyz>& polygon, std::size_t axis, double limit, double sign) {
  std::vector<Xyz> kept;
  for (std::size_t k = 0; k < polygon.size(); ++k) {
    const Xyz& from = polygon[k];
    const Xyz& to = polygon[(k + 1) % polygon.size()];
    const double before = sign * (from[axis] - limit);
    const double after = sign * (to[axis] - limit);
    if (before <= 0) kept.push_back(from);
    if ((before <= 0) != (after <= 0)) kept.push_back(from + before / (before - after) * (to - from));
  }
  return kept;
}

class Tracer {
 public:
  Tracer(const Item& item, const Box& box) : item_(item), box_(box) {
    // What lies on a side stays, to rounding.
    const double slack = 1e-9 * box.radius();
    box_.low = box.low - Xyz{{slack, slack, slack}};
    box_.high = box.high + Xyz{{slack, slack, slack}};
  }

  std::vector<Mark> run() && {
    const auto& [kind, place, axis, radius, imaginary, vertices] = item_;
    const Xyz along = dot(box_.middle() - place, axis) * axis;
    switch (kind) {
      case Item::Kind::dot:
        add_dot(place);
        break;
      case Item::Kind::polyline:
        add_path(Mark::Kind::curve, vertices);
        break;
      case Item::Kind::line:
        add_path(Mark::Kind::curve,
                 {place + along - box_.radius() * axis, place + along + box_.radius() * axis});
        break;
      case Item::Kind::plane:
        add_face(arc(box_.middle() - along, axis, 2 * box_.radius(), 0, pi, 4));
        break;
      case Item::Kind::dipole:
        add_path(imaginary ? Mark::Kind::curve : Mark::Kind::wire,
                 {place - radius * axis, place + radius * axis});
        add_dot(place - radius * axis);
        add_dot(place + radius * axis);
        break;
      case Item::Kind::circle:
        add_circle(Mark::Kind::curve, place, axis, radius);
        break;
      case Item::Kind::sphere:
        add_sphere();
        break;
      case Item::Kind::arrow:
        add_arrow();
        break;
      case Item::Kind::disc:
        add_face(arc(place, axis, kDiscRadius * box_.radius(), 0, pi, kCircleSegments / 4));
        add_dot(place);
    }
    return std::move(marks_);
  }

 private:
  // The angles are from the first vector across the normal. Both ends are given.
  static std::vector<Xyz> arc(const Xyz& center, const Xyz& normal, double radius, double middle,
                              double spread, int segments) {
    const auto [u, v] = across(normal);
    std::vector<Xyz> points;
    for (int k = 0; k <= segments; ++k) {
      const double angle = middle + spread * (2.0 * k / segments - 1);
      points.push_back(center + radius * (std::cos(angle) * u + std::sin(angle) * v));
    }
    return points;
  }

  bool holds(const Xyz& place, double radius) const {
    for (std::size_t k = 0; k < 3; ++k) {
      if (place[k] - radius < box_.low[k] || place[k] + radius > box_.high[k]) return false;
    }
    return true;
  }

  // Moves `end` along the segment into the box; false if the segment misses it.
  bool pull_inside(Xyz& end, const Xyz& other) const {
    for (std::size_t k = 0; k < 3; ++k) {
      const double limit = std::clamp(end[k], box_.low[k], box_.high[k]);
      if (limit == end[k]) continue;
      if (end[k] < limit ? other[k] < limit : other[k] > limit) return false;
      // From the nearer end, which keeps more digits.
      const bool is_near = std::abs(end[k] - limit) < std::abs(other[k] - limit);
      const Xyz start = is_near ? end : other;
      end = start + (limit - start[k]) / (other[k] - end[k]) * (other - end);
      end[k] = limit;
    }
    return holds(end, -1e-9 * box_.radius());
  }

  void add_dot(const Xyz& place) {
    if (holds(place, 0)) marks_.push_back({Mark::Kind::dot, {place}, item_.imaginary});
  }

  void add_path(Mark::Kind kind, const std::vector<Xyz>& points) {
    bool is_open = false;
    for (std::size_t k = 1; k < points.size(); ++k) {
      Xyz from = points[k - 1];
      Xyz to = points[k];
      const bool shows = pull_inside(from, to) && pull_inside(to, from);
      if (shows && !is_open) marks_.push_back({kind, {from}, item_.imaginary});
      if (shows) marks_.back().points.push_back(to);
      is_open = shows && to == points[k];
    }
  }

  void add_face(std::vector<Xyz> polygon) {
    polygon.pop_back();
    for (std::size_t k = 0; k < 3; ++k)
      polygon = cut_polygon(cut_polygon(polygon, k, box_.low[k], -1), k, box_.high[k], 1);
    if (polygon.size() >= 3) marks_.push_back({Mark::Kind::face, std::move(polygon)});
  }

  // Only the arc that faces the box is sampled, so a huge circle is as smooth as a small one.
  void add_circle(Mark::Kind kind, const Xyz& center, const Xyz& normal, double radius) {
    const auto [u, v] = across(normal);
    const double x = dot(box_.middle() - center, u);
    const double y = dot(box_.middle() - center, v);
    const double sine = box_.radius() / std::hypot(x, y);
    add_path(kind,
             arc(center, normal, radius, std::atan2(y, x), sine < 1 ? std::asin(sine) : pi, kCircleSegments));
  }

  void add_sphere() {
    const Xyz& center = item_.place;
    const double radius = item_.radius;
    if (holds(center, radius)) {
      marks_.push_back({Mark::Kind::ball, {center}, item_.imaginary, radius});
      for (const double latitude : {-pi / 4, 0.0, pi / 4}) {
        add_circle(Mark::Kind::wire, center + radius * std::sin(latitude) * unit_axis(2), unit_axis(2),
                   radius * std::cos(latitude));
      }
      for (int k = 0; k < kMeridians; ++k)
        add_circle(Mark::Kind::wire, center, {{std::cos(k * pi / kMeridians), std::sin(k * pi / kMeridians)}},
                   radius);
      return;
    }
    // A sphere that the box cuts is shown by its sections, of which those in the sides are its edges.
    constexpr int kSlices = 6;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      for (int k = 0; k <= kSlices; ++k) {
        const double level =
            box_.low[axis] + box_.sides()[axis] * std::clamp(1.0 * k / kSlices, 1e-6, 1 - 1e-6);
        const double height = level - center[axis];
        if (std::abs(height) >= radius) continue;
        add_circle(k % kSlices == 0 ? Mark::Kind::curve : Mark::Kind::wire, center + height * unit_axis(axis),
                   unit_axis(axis), std::sqrt((radius - height) * (radius + height)));
      }
    }
  }

  void add_arrow() {
    // The tip stays inside, however near the side the foot is.
    Xyz tip = item_.place + kArrowLength * box_.radius() * item_.axis;
    if (!holds(item_.place, 0) || !pull_inside(tip, item_.place)) return;
    const double length = norm(tip - item_.place);
    add_dot(item_.place);
    add_path(Mark::Kind::curve, {item_.place, tip});
    const auto [u, v] = across(item_.axis);
    const Xyz neck = tip - 0.2 * length * item_.axis;
    for (const Xyz& side : {u, v})
      add_path(Mark::Kind::curve, {neck + 0.08 * length * side, tip, neck - 0.08 * length * side});
  }

  const Item& item_;
  Box box_;
  std::vector<Mark> marks_;
};

}  // namespace

std::vector<Mark> trace(const Item& item, const Box& box) {
  return Tracer(item, box).run();
}

}  // namespace sugar::plot
