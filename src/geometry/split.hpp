#pragma once

#include "value/array.hpp"

namespace sugar {

// The row of simple, orthogonal and so commuting bivectors that sum to this one, by falling magnitude of
// their squares. They are complex where no real ones exist. DOMAIN where none exist at all.
Array split(const Array& bivector);

}  // namespace sugar
