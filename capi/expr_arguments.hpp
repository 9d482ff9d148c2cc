// The arguments that the symbolic calls have in common.
#pragma once

#include "families.hpp"
#include "value/symbols.hpp"

#define SUGAR_FOR_ALL(define, ...) define(sugar_expr, __VA_ARGS__) SUGAR_FOR_BOTH(define, __VA_ARGS__)

namespace sugar::capi {

inline Assumption assumption_argument(sugar_assumption assumption) {
  if (assumption < SUGAR_ASSUME_COMPLEX || assumption > SUGAR_ASSUME_POSITIVE)
    fail(Status::argument, assumption, " is no assumption");
  return static_cast<Assumption>(assumption);
}

// The caller's scalars, as a plain row.
inline Array row_argument(sugar_expr* const* scalars, std::size_t count, std::string_view name) {
  Entries<Scalar> row(1, count, 1);
  for (std::size_t k = 0; const sugar_expr* scalar : required(scalars, count, name)) {
    if (scalar == nullptr) fail(Status::argument, "the entry of ", name, " at index ", k, " is NULL");
    row.all()[k++] = scalar->value.symbolic().all()[0];
  }
  return {nullptr, std::move(row)};
}

}  // namespace sugar::capi
