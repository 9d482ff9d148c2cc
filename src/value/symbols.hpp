// Exact and symbolic values: making them, and the way back to doubles. All but the queries are UNABLE in a
// library built without the symbolic backend.
#pragma once

#include <vector>

#include "symbolic/vocabulary.hpp"
#include "value/array.hpp"

namespace sugar {

using symbolic::Assumption;
using symbolic::Sign;

// One plain value.
Array from_scalar(const Scalar& scalar);
// Of one value with a scalar part alone, made exact; ARGUMENT for anything else, with `role` to start the
// message.
Scalar scalar_of(const Array& a, std::string_view role);
// The same shape and algebra, with these coefficients.
Array with_coefficients(const Array& a, symbolic::Scalars coefficients);

// Each double as the simple rational, or multiple of pi, that it stands for.
Array exact(const Array& a);
// `a`, made exact if the other is symbolic.
Array exact_like(const Array& a, const Array& other);
// A numeric value as it is. DOMAIN if a symbol is left.
Array to_doubles(const Array& a);

// ARGUMENT for a name that printed formulas use, such as pi or sin.
Array make_symbol(std::string_view name, Assumption assumption);
// a1, a2, .. for a row or a column, and a1_1, a1_2, .. for a matrix; along the rows.
std::vector<std::string> indexed_names(std::string_view stem, std::size_t rows, std::size_t columns);
Array symbol_matrix(std::string_view stem, std::size_t rows, std::size_t columns, Assumption assumption);
// With a symbol for each blade.
Array generic_element(const AlgebraRef& algebra, std::string_view stem, Assumption assumption);

// A plain row, in the order of their names.
Array symbols_in(const Array& a);
bool has_symbols(const Array& a);
// Whether all coefficients are 0, whatever the symbols are.
bool is_zero(const Array& a);
// Of one scalar. A symbolic one counts as positive if it is so wherever it is not 0, as x^2 is for a real x.
Sign known_sign(const Array& a);

}  // namespace sugar
