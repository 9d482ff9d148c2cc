// Limits and Taylor polynomials, along the real direction. Other symbols are taken to be in general position.
#pragma once

#include "symbolic/graph/node.hpp"

namespace sugar::symbolic {

// With no point it is at +inf from the left, or at -inf from the right. DOMAIN if the limit is infinite or
// the sides differ; UNABLE if it cannot be found.
Ex limit(const Ex& e, const Ex& variable, const std::optional<Ex>& point, Side side);

// Of a function at an eigenvalue, where a removable pole such as that of sin(z)/z is none.
Ex value_or_limit(const Ex& e, const Ex& variable, const Ex& point);

// The terms of degree below `order`. DOMAIN if there is no such polynomial.
Ex taylor(const Ex& e, const Ex& variable, const Ex& point, int order);

}  // namespace sugar::symbolic
