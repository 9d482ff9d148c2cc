// What each operator means. Between plain arrays it is what Matlab means.
#pragma once

#include "text/syntax.hpp"
#include "text/value.hpp"

namespace sugar {

Value apply_operator(Operator op, const Value& operand);
Value apply_operator(Operator op, const Value& left, const Value& right);
// first:last or first:step:last
Value make_range(const Value& first, std::span<const Value> rest);
Value join(std::span<const Value> parts, bool across);

}  // namespace sugar
