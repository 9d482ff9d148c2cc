// Several expressions as text: each whole if they are short, and else with names for the parts they share.
#pragma once

#include "symbolic/graph/node.hpp"

namespace sugar::symbolic {

// The names that it makes up are neither those of symbols in the expressions nor taken.
Listing list(std::span<const Ex> expressions, Notation notation, const NameTest& is_taken);

// Of its formula written out whole; an estimate if that is very long.
double text_length(const Ex& e);

}  // namespace sugar::symbolic
