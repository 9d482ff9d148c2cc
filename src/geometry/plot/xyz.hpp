// Places and boxes in the three dimensions that can be drawn.
#pragma once

#include <array>
#include <cmath>

namespace sugar::plot {

struct Xyz {
  std::array<double, 3> values{};

  double& operator[](std::size_t k) { return values[k]; }
  double operator[](std::size_t k) const { return values[k]; }
  bool operator==(const Xyz&) const = default;
};

inline Xyz operator+(const Xyz& a, const Xyz& b) {
  return {{a[0] + b[0], a[1] + b[1], a[2] + b[2]}};
}
inline Xyz operator*(double x, const Xyz& a) {
  return {{x * a[0], x * a[1], x * a[2]}};
}
inline Xyz operator-(const Xyz& a, const Xyz& b) {
  return a + -1 * b;
}
inline double dot(const Xyz& a, const Xyz& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
inline Xyz cross(const Xyz& a, const Xyz& b) {
  return {{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]}};
}
inline double norm(const Xyz& a) {
  return std::hypot(a[0], a[1], a[2]);
}
inline Xyz unit_axis(std::size_t k) {
  Xyz axis;
  axis[k] = 1;
  return axis;
}

struct Box {
  Xyz low;
  Xyz high;

  Xyz middle() const { return 0.5 * (low + high); }
  Xyz sides() const { return high - low; }
  // Of the ball around it.
  double radius() const { return norm(sides()) / 2; }
};

}  // namespace sugar::plot
