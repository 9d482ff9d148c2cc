#include "geometry/plot/axes.hpp"

#include "geometry/plot/limits.hpp"

namespace sugar::plot {
namespace {

constexpr std::array<std::string_view, 3> kAxisNames = {"x", "y", "z"};
constexpr std::string_view kGridStyle = R"(class="grid" fill="none" stroke="#e2e2e2")";
constexpr std::string_view kEdgeStyle = R"(class="axis" fill="none" stroke="#555")";
constexpr std::string_view kTickStyle = R"(class="tick" dy="4" fill="#444" text-anchor="middle")";
constexpr std::string_view kNameStyle = R"(dy="4" font-size="14" font-style="italic" text-anchor="middle")";
constexpr double kTickLength = 5;

double text_width(const std::vector<Tick>& ticks) {
  std::size_t longest = 0;
  for (const Tick& tick : ticks) longest = std::max(longest, tick.text.size());
  return static_cast<double>(longest) * kCharacterWidth;
}

// About `gap` pixels apart: wider for long texts, and closer on a short axis.
std::vector<Tick> ticks_along(const Canvas& canvas, std::size_t axis, double gap) {
  const auto spaced = [&](double distance) {
    return ticks_between(canvas.box().low[axis], canvas.box().high[axis], distance / canvas.scale());
  };
  std::vector<Tick> ticks = spaced(gap);
  if (ticks.size() < 2) return spaced(gap / 2.5);
  return text_width(ticks) + 10 > gap ? spaced(text_width(ticks) + 10) : ticks;
}

// The corner on these sides.
Xyz corner(const Box& box, const Xyz& sides) {
  Xyz place;
  for (std::size_t k = 0; k < 3; ++k) place[k] = sides[k] > 0 ? box.high[k] : box.low[k];
  return place;
}

Xyz moved_to(Xyz place, std::size_t axis, double value) {
  place[axis] = value;
  return place;
}

using AllTicks = std::array<std::vector<Tick>, 3>;

void draw_pane(Canvas& canvas, const AllTicks& ticks, std::size_t normal, double side,
               std::string_view style) {
  const Box& box = canvas.box();
  const std::size_t u = (normal + 1) % 3;
  const std::size_t v = (normal + 2) % 3;
  const Xyz start = corner(box, side * unit_axis(normal));
  const Xyz next = moved_to(start, u, box.high[u]);
  for (const auto& [axis, other] : {std::pair(u, v), std::pair(v, u)}) {
    for (const Tick& tick : ticks[axis]) {
      const Xyz from = moved_to(start, axis, tick.value);
      canvas.path(std::array{from, moved_to(from, other, box.high[other])}, false, kGridStyle);
    }
  }
  canvas.path(std::array{start, next, moved_to(next, v, box.high[v]), moved_to(start, v, box.high[v])}, true,
              style);
}

// Along the edge on these sides, with texts that reach `width` pixels in the unit direction `outward`.
double draw_scale(Canvas& canvas, const std::vector<Tick>& ticks, std::size_t axis, const Xyz& sides,
                  const Xyz& outward, double width) {
  const Box& box = canvas.box();
  const Xyz start = corner(box, sides);
  canvas.path(std::array{start, moved_to(start, axis, box.high[axis])}, false, kEdgeStyle);
  for (const Tick& tick : ticks) {
    const Xyz place = moved_to(start, axis, tick.value);
    canvas.path(std::array{place, place + kTickLength / canvas.scale() * outward}, false, kEdgeStyle);
    canvas.element("text", place, (kTickLength + 4 + width / 2) * outward, kTickStyle, tick.text);
  }
  const double reach = kTickLength + width + 20;
  // Below the floor, the name clears the ticks even when the floor is seen edge on.
  const Xyz drop = 22 * sides[2] * unit_axis(2);
  canvas.element("text", moved_to(start, axis, box.middle()[axis]), reach * outward + drop, kNameStyle,
                 kAxisNames[axis]);
  return reach + 12;
}

}  // namespace

double draw_plane_axes(Canvas& canvas) {
  constexpr double kGap = 45;
  constexpr double kTextHeight = 12;
  const AllTicks ticks = {ticks_along(canvas, 0, kGap), ticks_along(canvas, 1, kGap)};
  draw_pane(canvas, ticks, 2, 1, kEdgeStyle);
  draw_scale(canvas, ticks[0], 0, {}, -1 * unit_axis(1), kTextHeight);
  return std::max(draw_scale(canvas, ticks[1], 1, {}, -1 * unit_axis(0), text_width(ticks[1])),
                  text_width(ticks[0]) / 2);
}

// The three far sides carry the grid. x and y are marked along the near edges of the floor, and z along the
// leftmost upright edge; which those are depends on the octant that the viewer is in.
double draw_space_axes(Canvas& canvas) {
  constexpr double kGap = 50;
  const AllTicks ticks = {ticks_along(canvas, 0, kGap), ticks_along(canvas, 1, kGap),
                          ticks_along(canvas, 2, kGap)};
  const auto width = [&](std::size_t axis) { return text_width(ticks[axis]) + 16; };
  double reach = 0;
  for (std::size_t normal = 0; normal < 3; ++normal) {
    for (const double side : {-1, 1}) {
      canvas.seen_from(-side * unit_axis(normal), [&] {
        draw_pane(canvas, ticks, normal, side, R"(class="pane" fill="none" stroke="#bbb")");
      });
    }
  }
  for (const double a : {-1, 1}) {
    for (const double b : {-1, 1}) {
      canvas.seen_from({{0, a, b}}, [&] {
        draw_scale(canvas, ticks[0], 0, {{0, a, -b}}, {{0, a, 0}}, width(0));
      });
      canvas.seen_from({{a, 0, b}}, [&] {
        draw_scale(canvas, ticks[1], 1, {{a, 0, -b}}, {{a, 0, 0}}, width(1));
      });
      canvas.seen_from({{a, b, 0}}, [&] {
        reach =
            draw_scale(canvas, ticks[2], 2, {{b, -a, 0}}, std::sqrt(0.5) * Xyz{{b, -a, 0}}, width(2) - 12);
      });
    }
  }
  return reach;
}

}  // namespace sugar::plot
