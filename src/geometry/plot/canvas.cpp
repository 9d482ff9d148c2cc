#include "geometry/plot/canvas.hpp"

#include <utf8.h>

#include <numbers>

#include "core/error.hpp"
#include "core/number_text.hpp"

namespace sugar::plot {
namespace {

std::string triple(const Xyz& at) {
  return concat(pixels(at[0]), " ", pixels(at[1]), " ", pixels(at[2]));
}

}  // namespace

std::string escaped(std::string_view text) {
  constexpr char32_t kReplacement = 0xFFFD;
  std::string result;
  for (char32_t c : utf8::utf8to32(utf8::replace_invalid(std::string(text)))) {
    if (c == '\t' || c == '\n' || c == '\r') c = ' ';
    if (c < ' ' || c == 0xFFFE || c == 0xFFFF) c = kReplacement;
    if (std::u32string_view(U"&<>\"'").find(c) != std::u32string_view::npos) {
      result += concat("&#", static_cast<int>(c), ";");
    } else {
      utf8::append(c, result);
    }
  }
  return result;
}

std::string pixels(double x) {
  return number_text(std::round(x * 100) / 100 + 0.0);
}

Canvas::Canvas(const Box& box, double scale, double azimuth, double elevation, bool turns)
    : box_(box), scale_(scale), turns_(turns) {
  const double a = azimuth * std::numbers::pi / 180;
  const double e = elevation * std::numbers::pi / 180;
  right_ = {{std::cos(a), std::sin(a), 0}};
  up_ = {{-std::sin(a) * std::sin(e), std::cos(a) * std::sin(e), std::cos(e)}};
}

std::pair<double, double> Canvas::half_extent() const {
  const Xyz corner = in_pixels(box_.high);
  if (turns_) return {std::hypot(corner[0], corner[1]), norm(corner)};
  const auto along = [&](const Xyz& axis) {
    return dot(corner, {{std::abs(axis[0]), std::abs(axis[1]), std::abs(axis[2])}});
  };
  return {along(right_), along(up_)};
}

std::string Canvas::projected(const Xyz& at) const {
  return concat(pixels(dot(at, right_)), ",", pixels(-dot(at, up_)));
}

void Canvas::path(std::span<const Xyz> points, bool closed, std::string_view attributes) {
  std::string flat;
  std::string spatial;
  for (const Xyz& point : points) {
    const std::string_view gap = flat.empty() ? "" : " ";
    flat.append(gap).append(projected(in_pixels(point)));
    if (turns_) spatial.append(gap).append(triple(in_pixels(point)));
  }
  text_ += concat(closed ? "<polygon " : "<polyline ", attributes, " points=\"", flat,
                  turns_ ? "\" data-at=\"" : "", spatial, "\"/>\n");
}

void Canvas::element(std::string_view tag, const Xyz& place, const Xyz& shift, std::string_view attributes,
                     std::string_view contents) {
  const Xyz at = in_pixels(place) + shift;
  text_ += concat("<", tag, " ", attributes, " transform=\"translate(", projected(at), ")\"",
                  turns_ ? concat(" data-at=\"", triple(at), "\"") : "", ">", contents, "</", tag, ">\n");
}

bool Canvas::open_group(const Xyz& sides) {
  const Xyz viewer = cross(right_, up_);
  bool seen = true;
  for (std::size_t k = 0; k < 3; ++k) seen = seen && (sides[k] == 0 || (sides[k] > 0) == (viewer[k] >= 0));
  if (!turns_ && !seen) return false;
  text_ +=
      turns_ ? concat("<g data-from=\"", triple(sides), seen ? "\">\n" : "\" display=\"none\">\n") : "<g>\n";
  return true;
}

}  // namespace sugar::plot
