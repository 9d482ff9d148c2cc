// What a blade of CGA or PGA stands for.
#pragma once

#include <optional>

#include "value/array.hpp"

namespace sugar {

// The values are those of sugar_reading.
enum class Reading { automatic, outer, dual };

struct Shape {
  enum class Kind { point, flat, round, tangent, direction };

  Kind kind = Kind::point;
  Reading reading = Reading::outer;
  bool is_flat = false;
  // Of the attitude: 1 for a line or a dipole, 2 for a plane or a circle.
  std::size_t dimension = 0;
  // Each of the others is there where it applies.
  std::optional<bool> real;
  std::optional<Array> center, radius, point, direction, normal;  // plain
  std::optional<Array> first_point, second_point, normal_vector;  // multivectors
  std::optional<Array> attitude;  // the unit blade of the base space along which it lies

  // "Flat Point", "Circle"
  std::string_view name() const;
};

// `name` is the function that the messages name.
Shape shape_of(const Array& blade, Reading reading, std::string_view name = "info");

}  // namespace sugar
