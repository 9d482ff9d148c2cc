// The 27 functions and the powers, on their principal branches.
#pragma once

#include "core/function_names.hpp"
#include "numeric/functions/built_in_function.hpp"

namespace sugar::numeric {

const BuiltInFunction& elementary_function(Elementary function);
// z^exponent
BuiltInFunction power_function(Complex exponent);

}  // namespace sugar::numeric
