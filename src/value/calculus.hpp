// What is done to formulas. Each acts on every coefficient, and a variable is one symbol.
#pragma once

#include "symbolic/vocabulary.hpp"
#include "value/array.hpp"

namespace sugar {

using symbolic::Side;

// These three leave a numeric value as it is.
Array simplify(const Array& a);
Array expand(const Array& a);
Array factor(const Array& a);
Array collect(const Array& a, const Array& variable);
// For each entry, a numerator like it and a plain denominator.
std::pair<Array, Array> numerator_and_denominator(const Array& a);

// All at once. `values` has one scalar for each symbol, or one for all. Where one symbol in one value gets
// several, the results are arranged as those are.
Array substitute(const Array& a, const Array& symbols, const Array& values);
Array differentiate(const Array& a, const Array& variable, int order = 1);
Array limit(const Array& a, const Array& variable, const Array& point, Side side);
Array limit_at_infinity(const Array& a, const Array& variable, bool is_positive);
// The terms of degree below `order`.
Array taylor(const Array& a, const Array& variable, const Array& point, int order);
Array laplace(const Array& a, const Array& from, const Array& to);
Array inverse_laplace(const Array& a, const Array& from, const Array& to);

// Of plain arrays, entry by entry.
Array signum(const Array& a);
// 1/2 at 0.
Array heaviside(const Array& a);
Array dirac(const Array& a, int order);

// The residues of term / polynomial at the polynomial's roots. Its row starts with the highest power.
Array residue_sum(const Array& term, const Array& variable, const Array& polynomial);

}  // namespace sugar
