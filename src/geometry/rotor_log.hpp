#pragma once

#include "value/array.hpp"

namespace sugar {

// A real bivector whose exp is this rotor: the principal log, wherever that is one.
Array rotor_log(const Array& rotor);

}  // namespace sugar
