#include "text/shape_record.hpp"

namespace sugar {

Record record_of(const Shape& shape) {
  Record record;
  const auto add_text = [&](const char* name, std::string_view text) {
    record.fields.emplace_back(name, Value(std::string(text)));
  };
  const auto add_if_there = [&](const char* name, const std::optional<Array>& value) {
    if (value) record.fields.emplace_back(name, *value);
  };
  add_text("Object", shape.name());
  add_text("Type", shape.is_flat ? "Flat" : "Round");
  add_text("Representation", shape.reading == Reading::dual ? "Dual" : "Outer");
  if (shape.real) record.fields.emplace_back("real", Value::truth(*shape.real));
  add_if_there("center", shape.center);
  add_if_there("radius", shape.radius);
  add_if_there("point", shape.point);
  add_if_there("direction", shape.direction);
  add_if_there("normal", shape.normal);
  add_if_there("n", shape.normal_vector);
  add_if_there("P1", shape.first_point);
  add_if_there("P2", shape.second_point);
  record.fields.emplace_back("dimension", Value(static_cast<double>(shape.dimension)));
  add_if_there("attitude", shape.attitude);
  return record;
}

std::optional<Reading> reading_named(std::string_view word) {
  if (word == "outer") return Reading::outer;
  return word == "dual" ? std::optional(Reading::dual) : std::nullopt;
}

}  // namespace sugar
