#include "geometry/plot/limits.hpp"

#include <charconv>

namespace sugar::plot {
namespace {

constexpr double kMargin = 0.08;
// Of the longest side, so that a flat scene still has a box around it.
constexpr double kShortestSide = 0.4;
// Of the distance from the origin: things this close together are one place to rounding.
constexpr double kOnePlace = 1e-10;

void include(std::optional<Box>& box, const Xyz& place, const Xyz& reach = {}) {
  if (!box) box = Box{place, place};
  for (std::size_t k = 0; k < 3; ++k) {
    box->low[k] = std::min(box->low[k], place[k] - reach[k]);
    box->high[k] = std::max(box->high[k], place[k] + reach[k]);
  }
}

// From the centre, along each axis.
Xyz reach_of(const Item& item) {
  Xyz reach;
  for (std::size_t k = 0; k < 3; ++k) {
    if (item.kind == Item::Kind::sphere) reach[k] = 1;
    if (item.kind == Item::Kind::dipole) reach[k] = std::abs(item.axis[k]);
    if (item.kind == Item::Kind::circle) reach[k] = norm(cross(item.axis, unit_axis(k)));
  }
  return item.radius * reach;
}

Box extent_of(const Figure& figure) {
  std::optional<Box> box;
  std::vector<const Item*> flats;
  for (const Series& series : figure.series()) {
    for (const Item& item : series.items) {
      for (const Xyz& vertex : item.vertices) include(box, vertex);
      if (item.kind == Item::Kind::line || item.kind == Item::Kind::plane) {
        flats.push_back(&item);
      } else {
        include(box, item.place, reach_of(item));
      }
    }
  }
  const Xyz middle = box ? box->middle() : Xyz{};
  for (const Item* flat : flats) {
    const Xyz along = dot(middle - flat->place, flat->axis) * flat->axis;
    include(box, flat->kind == Item::Kind::line ? flat->place + along : middle - along);
  }
  return box.value_or(Box{});
}

std::string tick_text(double value, double step) {
  if (value == 0) return "0";
  const auto exponent = [](double x) {
    return static_cast<int>(std::floor(std::log10(std::abs(x)) + 1e-15));
  };
  const int digits = std::clamp(exponent(value) - exponent(step) + 1, 7, 17);
  std::array<char, 32> text{};
  return {text.data(),
          std::to_chars(text.begin(), text.end(), value, std::chars_format::general, digits).ptr};
}

}  // namespace

Box limits_of(const Figure& figure) {
  const std::size_t axes = figure.is_spatial() ? 3 : 2;
  Box box = extent_of(figure);
  const Xyz middle = box.middle();
  Xyz sides = box.sides();
  for (std::size_t k = 0; k < axes; ++k) {
    if (const auto& set = figure.limits(k)) sides[k] = set->high - set->low;
  }
  double longest = std::ranges::max(sides.values);
  const bool is_one_place = longest <= kOnePlace * norm(middle) || longest < 1e-160;
  if (is_one_place) longest = norm(middle) > 1e-150 ? 2 * norm(middle) : 2;
  for (std::size_t k = 0; k < axes; ++k) {
    const double half =
        std::max(sides[k] / 2, longest * (is_one_place ? 1 : kShortestSide) / 2) + kMargin * longest;
    const Interval range = figure.limits(k).value_or(Interval{middle[k] - half, middle[k] + half});
    box.low[k] = range.low;
    box.high[k] = range.high;
  }
  return box;
}

std::vector<Tick> ticks_between(double low, double high, double spacing) {
  const double power = std::pow(10.0, std::floor(std::log10(spacing)));
  const double step = power * (spacing <= power       ? 1
                               : spacing <= 2 * power ? 2
                               : spacing <= 5 * power ? 5
                                                      : 10);
  constexpr double kRounding = 1e-9;
  const double first = std::ceil(low / step - kRounding);
  const auto count = static_cast<int>(std::floor(high / step + kRounding) - first) + 1;
  std::vector<Tick> ticks;
  ticks.reserve(std::max(count, 0));
  for (int k = 0; k < count; ++k) ticks.push_back({(first + k) * step, tick_text((first + k) * step, step)});
  return ticks;
}

}  // namespace sugar::plot
