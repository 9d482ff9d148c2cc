#pragma once

#include "symbolic/forms/effort.hpp"
#include "symbolic/graph/node.hpp"

namespace sugar::symbolic {

// The shortest of many equal forms, rational and trigonometric. What is too large to multiply out stays as it
// is, unless it is 0.
Exs simplified(std::span<const Ex> expressions);

// The same with a slight effort, and with no look inside functions. Either all are tried or none is.
void neaten(std::span<Ex* const> expressions);
inline Ex neat(Ex e) {
  neaten(std::array{&e});
  return e;
}

}  // namespace sugar::symbolic
