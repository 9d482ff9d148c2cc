#include "geometry/plot/svg.hpp"

#include <map>

#include "geometry/plot/axes.hpp"
#include "geometry/plot/limits.hpp"
#include "geometry/plot/tracing.hpp"

namespace sugar::plot {
namespace {

// In pixels. The radius is that of the ball around a 3D scene.
constexpr double kPlaneWidth = 560;
constexpr double kPlaneHeight = 460;
constexpr double kSceneRadius = 310;
constexpr double kBorder = 16;
constexpr double kLegendLine = 20;
constexpr double kSwatchWidth = 26;

std::string colour_of(std::size_t series) {
  constexpr std::array kPalette = {"#1b6ec2", "#e0701a", "#2a9548", "#cf2f3a", "#8455c0",
                                   "#8a5a3c", "#d650a8", "#12a3b4", "#8f9214", "#3b4350"};
  if (series < kPalette.size()) return kPalette[series];
  // The golden angle puts each further hue in the widest gap.
  const double hue = std::fmod(static_cast<double>(series) * 137.50776, 360);
  return concat("hsl(", pixels(hue), ",70%,", 30 + series % 3 * 12, "%)");
}

std::string style_of(const Mark& mark, const std::string& colour, double scale) {
  const std::string stroke = concat("stroke=\"", colour, mark.imaginary ? "\" stroke-dasharray=\"" : "",
                                    !mark.imaginary                ? ""
                                    : mark.kind == Mark::Kind::dot ? "3 2"
                                                                   : "7 5",
                                    "\"");
  switch (mark.kind) {
    case Mark::Kind::face:
      return concat(stroke, " fill=\"", colour, R"(" fill-opacity="0.16")");
    case Mark::Kind::ball:
      return concat(stroke, " fill=\"", colour, R"(" fill-opacity="0.09" stroke-width="1.3" r=")",
                    pixels(mark.radius * scale), "\"");
    case Mark::Kind::wire:
      return concat(stroke, R"( fill="none" stroke-opacity="0.35")");
    case Mark::Kind::curve:
      return concat(stroke, R"( fill="none" stroke-width="2")");
    default:
      return concat(stroke, " fill=\"", mark.imaginary ? "#fff" : colour, R"(" stroke-width="1.5" r="4")");
  }
}

// Surfaces come first and dots last, so that nothing hides what is smaller.
void draw_series(Canvas& canvas, const Figure& figure) {
  std::multimap<Mark::Kind, std::pair<Mark, std::size_t>> layers;
  for (std::size_t k = 0; k < figure.series().size(); ++k) {
    for (const Item& item : figure.series()[k].items) {
      for (Mark& mark : trace(item, canvas.box())) {
        const Mark::Kind kind = mark.kind;
        layers.emplace(kind, std::pair(std::move(mark), k));
      }
    }
  }
  for (const auto& [kind, entry] : layers) {
    const auto& [mark, series] = entry;
    const std::string style =
        concat("class=\"series-", series + 1, "\" ", style_of(mark, colour_of(series), canvas.scale()));
    if (kind == Mark::Kind::dot || kind == Mark::Kind::ball) {
      canvas.element("circle", mark.points[0], {}, style);
    } else {
      canvas.path(mark.points, kind == Mark::Kind::face, style);
    }
  }
}

std::string swatch_of(const Item& item, const std::string& colour) {
  const auto style = [&](Mark::Kind kind) { return style_of({kind, {}, item.imaginary, 7}, colour, 1); };
  const auto circle = [&](Mark::Kind kind, int x) {
    return concat("<circle cx=\"", x, "\" ", style(kind), "/>");
  };
  switch (item.kind) {
    case Item::Kind::dot:
      return circle(Mark::Kind::dot, 13);
    case Item::Kind::dipole:
      return circle(Mark::Kind::dot, 5) + circle(Mark::Kind::dot, 21);
    case Item::Kind::sphere:
      return circle(Mark::Kind::ball, 13);
    case Item::Kind::plane:
    case Item::Kind::disc:
      return concat("<polygon points=\"0,6 6,-6 26,-6 20,6\" ", style(Mark::Kind::face), "/>");
    default:
      return concat("<polyline points=\"0,0 26,0\" ", style(Mark::Kind::curve), "/>");
  }
}

// On the generous side: a character of several bytes is often a wide one.
double width_of_label(std::string_view text) {
  return static_cast<double>(text.size()) * kCharacterWidth;
}

struct Legend {
  std::string text;
  double width = 0;
  double height = 0;
};

// A series whose label is empty has no line.
Legend legend_of(const Figure& figure) {
  Legend legend;
  for (std::size_t k = 0; k < figure.series().size(); ++k) {
    const Series& series = figure.series()[k];
    if (series.label.empty()) continue;
    legend.text += concat("<g transform=\"translate(0,", pixels(legend.height + kLegendLine / 2), ")\">",
                          swatch_of(series.items[0], colour_of(k)), R"(<text class="label" dy="4" x=")",
                          pixels(kSwatchWidth + 8), "\">", escaped(series.label), "</text></g>\n");
    legend.width = std::max(legend.width, kSwatchWidth + 8 + width_of_label(series.label) + kBorder);
    legend.height += kLegendLine;
  }
  return legend;
}

}  // namespace

std::string svg_of(const Figure& figure, bool turns) {
  if (figure.series().empty()) fail(Status::argument, "the figure is empty; plot something first");
  const bool spatial = figure.is_spatial();
  const Box box = limits_of(figure);
  const double scale = spatial ? kSceneRadius / box.radius()
                               : std::min(kPlaneWidth / box.sides()[0], kPlaneHeight / box.sides()[1]);
  Canvas canvas(box, scale, spatial ? figure.azimuth() : 0, spatial ? figure.elevation() : 90,
                turns && spatial);
  const double reach = spatial ? draw_space_axes(canvas) : draw_plane_axes(canvas);
  draw_series(canvas, figure);

  const auto [half_width, half_height] = canvas.half_extent();
  const double top = kBorder + (figure.title().empty() ? 0 : 26);
  const double middle = std::max(reach + half_width, width_of_label(figure.title()) * 0.65 + kBorder);
  const double legend_left = middle + half_width + (spatial ? reach : 2 * kBorder);
  const Legend legend = legend_of(figure);
  const std::string width =
      pixels(std::ceil(std::max(legend_left + legend.width, 2 * middle - reach + kBorder)));
  const std::string height =
      pixels(std::ceil(top + std::max(2 * half_height + (spatial ? 52 : 36), legend.height) + kBorder));

  std::string text = concat(R"(<svg xmlns="http://www.w3.org/2000/svg" width=")", width, "\" height=\"",
                            height, "\" viewBox=\"0 0 ", width, " ", height,
                            R"(" font-family="sans-serif" font-size="12" stroke-linejoin="round">)",
                            "\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  if (!figure.title().empty()) {
    text += concat(R"(<text class="title" y="26" font-size="15" text-anchor="middle" x=")", pixels(middle),
                   "\">", escaped(figure.title()), "</text>\n");
  }
  return concat(text, "<g class=\"scene\" transform=\"translate(", pixels(middle), ",",
                pixels(top + half_height), ")\">\n", canvas.text(),
                "</g>\n<g class=\"legend\" transform=\"translate(", pixels(legend_left), ",", pixels(top),
                ")\">\n", legend.text, "</g>\n</svg>\n");
}

}  // namespace sugar::plot
