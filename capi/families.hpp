// Multivectors and matrices share most functions. Each macro defines the sugar_mv_ and the sugar_mat_ one.
#pragma once

#include "handles.hpp"

#define SUGAR_FOR_BOTH(define, ...) define(sugar_mv, __VA_ARGS__) define(sugar_mat, __VA_ARGS__)

#define SUGAR_UNARY_FOR(type, name, function)                      \
  sugar_status type##_##name(const type* a, type** out) {          \
    return deliver(out, [&] { return function(SUGAR_VALUE(a)); }); \
  }
#define SUGAR_BINARY_FOR(type, name, function)                                     \
  sugar_status type##_##name(const type* a, const type* b, type** out) {           \
    return deliver(out, [&] { return function(SUGAR_VALUE(a), SUGAR_VALUE(b)); }); \
  }
// The operand is followed by one number.
#define SUGAR_WITH_NUMBER_FOR(type, name, Number, function)                \
  sugar_status type##_##name(const type* a, Number number, type** out) {   \
    return deliver(out, [&] { return function(SUGAR_VALUE(a), number); }); \
  }

#define SUGAR_UNARY(name, function) SUGAR_FOR_BOTH(SUGAR_UNARY_FOR, name, function)
#define SUGAR_BINARY(name, function) SUGAR_FOR_BOTH(SUGAR_BINARY_FOR, name, function)
#define SUGAR_WITH_NUMBER(name, Number, function) \
  SUGAR_FOR_BOTH(SUGAR_WITH_NUMBER_FOR, name, Number, function)
