#include "value/fields.hpp"

#include "expr_arguments.hpp"

using namespace sugar;
using namespace sugar::capi;

#define SUGAR_OF_FIELD(type, name, function)                                                             \
  sugar_status type##_##name(const type* a, sugar_expr* const* coordinates, size_t count, type** out) {  \
    return deliver(                                                                                      \
        out, [&] { return function(SUGAR_VALUE(a), row_argument(coordinates, count, "coordinates")); }); \
  }

SUGAR_FOR_BOTH(SUGAR_OF_FIELD, grad, gradient)
SUGAR_FOR_BOTH(SUGAR_OF_FIELD, divergence, divergence)
SUGAR_FOR_BOTH(SUGAR_OF_FIELD, curl, curl)
