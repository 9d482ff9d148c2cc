// The forms that a user asks for by name. Each is LIMIT for what is too large to multiply out.
#pragma once

#include "symbolic/graph/node.hpp"

namespace sugar::symbolic {

// Products of sums, and functions of sums of angles, multiplied out. Fractions stay apart.
Exs expanded(std::span<const Ex> expressions);
// Over the rationals.
Ex factored(const Ex& e);
// By powers of the variable, above and below the fraction's line.
Ex collected(const Ex& e, const Ex& variable);
// The numerators, and their least common denominator.
std::pair<Exs, Ex> over_denominator(std::span<const Ex> expressions);

}  // namespace sugar::symbolic
