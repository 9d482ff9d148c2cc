// One expression on its own, in which a name that means nothing else is a symbol.
#pragma once

#include "value/array.hpp"

namespace sugar {

enum class Literals { doubles, exact };

// The algebra may be null. The expression may follow the assignments that a large result is printed with.
// The message of an error starts with its place. `depth` is the nesting that the caller has used up.
Array evaluate_formula(const AlgebraRef& algebra, std::string_view bytes,
                       Literals literals = Literals::doubles, int depth = 0);

}  // namespace sugar
