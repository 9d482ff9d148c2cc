#pragma once

#include "geometry/shape.hpp"
#include "text/value.hpp"

namespace sugar {

// What info gives, in scripts and in the C API.
Record record_of(const Shape& shape);
// "outer" or "dual"; none for any other text.
std::optional<Reading> reading_named(std::string_view word);

}  // namespace sugar
