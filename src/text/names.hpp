// The names that need no declaration, and help with those that are unknown.
#pragma once

#include <optional>

#include "text/value.hpp"

namespace sugar {

// A blade, I or a grade mask of the algebra, which may be null.
std::optional<Array> find_algebra_name(const AlgebraRef& algebra, std::string_view name);

// Why the name means nothing, with the nearest one that does.
std::string unknown_name_message(const Scope& scope, std::string_view name);

// The variables, functions and blades that start so, sorted.
Texts names_starting_with(const Scope& scope, std::string_view prefix);

}  // namespace sugar
