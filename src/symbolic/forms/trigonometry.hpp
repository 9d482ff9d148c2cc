// Identities of the circular, hyperbolic and exponential functions. Each acts on the functions that stand in
// the expression itself, and leaves their arguments alone. Nothing means that the result would be too large.
#pragma once

#include "symbolic/forms/rational.hpp"

namespace sugar::symbolic {

// Whether a function of a kind from `first` to `last` stands in its tree.
bool has_function(const Ex& e, Kind first, Kind last);

// In what cos(2*x) + cos(4*x) is written: x; the largest that serves all, 2*x; or half of that.
enum class Unit { whole, shared, halved };
// tan as sin/cos, and sums and multiples of angles as products.
Ex with_simple_angles(const Ex& e, Unit unit);
// sin as tan*cos.
Ex with_tangents(const Ex& e);
// exp as cosh + sinh.
Ex with_hyperbolic_functions(const Ex& e);
// The hyperbolic functions as exponentials, with common factors such as exp(x)-1 in exp(2*x)-1 cancelled.
std::optional<Ratio> with_exponentials(const Ex& e, const Effort& effort);

// The rest take a polynomial that is multiplied out.

// By Pythagoras, with no square of a sine, or none of a cosine.
Ex without_squares(const Ex& polynomial, bool of_sines);
// Products as sums: no term has two circular functions, or two hyperbolic ones.
std::optional<Ex> linearized(const Ex& polynomial, const Effort& effort);
// Pairs of terms such as cos(a)*cos(b)-sin(a)*sin(b) joined, for as long as there are any.
Ex with_angle_sums(const Ex& polynomial);

}  // namespace sugar::symbolic
