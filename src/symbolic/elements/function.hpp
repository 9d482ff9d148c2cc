// Primary functions of a square element, in closed form. They hold where its symbols are in general position:
// where eigenvalues that differ in form meet, a formula in radicals has a removable pole.
#pragma once

#include "core/function_names.hpp"
#include "symbolic/elements/element.hpp"

namespace sugar::symbolic {

// f is an expression in the symbol z. DOMAIN where there is no value.
Element function_of(const Ex& f, const Ex& z, const Element& a);
Element function_of(Elementary function, const Element& a);

}  // namespace sugar::symbolic
