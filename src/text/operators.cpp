#include "text/operators.hpp"

#include "value/arithmetic.hpp"
#include "value/functions.hpp"
#include "value/layout.hpp"
#include "value/magnitudes.hpp"
#include "value/plain.hpp"
#include "value/products.hpp"
#include "value/symbols.hpp"

namespace sugar {
namespace {

constexpr std::string_view kOperand = "an operand";

Array logical_not(const Array& a) {
  return equal_entries(a, Array(0));
}

Array compare(const Value& left, const Value& right) {
  const auto* left_text = left.get_if<std::string>();
  const auto* right_text = right.get_if<std::string>();
  if (left_text != nullptr && right_text != nullptr) return Array(*left_text == *right_text ? 1 : 0);
  return equal_entries(left.array(kOperand), right.array(kOperand));
}

Array left_divide(const Array& a, const Array& b) {
  const bool least_squares = a.is_plain() && b.is_plain() && a.rows() != a.columns() && a.rows() == b.rows();
  return least_squares ? multiply(pseudoinverse(exact_like(a, b)), b) : solve(a, b);
}

}  // namespace

Value apply_operator(Operator op, const Value& operand) {
  const Array& a = operand.array(kOperand);
  switch (op) {
    case Operator::minus:
      return negate(a);
    case Operator::tilde:
      return a.is_plain() ? Value::truth(logical_not(a)) : map_blades(a, BladeMap::reverse);
    case Operator::transpose:
      return operand.is_truth() ? Value::truth(transpose(a)) : transpose(a);
    case Operator::conjugate_transpose:
      return operand.is_truth() ? Value::truth(transpose(a)) : conjugate_transpose(a);
    default:
      return a;
  }
}

Value apply_operator(Operator op, const Value& left, const Value& right) {
  if (op == Operator::equal) return Value::truth(compare(left, right));
  if (op == Operator::unequal) return Value::truth(logical_not(compare(left, right)));
  const Array& a = left.array(kOperand);
  const Array& b = right.array(kOperand);
  const bool plain = a.is_plain() && b.is_plain();
  switch (op) {
    case Operator::plus:
      return add(a, b);
    case Operator::minus:
      return subtract(a, b);
    case Operator::times:
      return multiply(a, b);
    case Operator::dot_times:
      return plain ? multiply_entries(a, b) : inner(a, b);
    case Operator::divide:
      return divide(a, b);
    case Operator::dot_divide:
      return divide_entries(a, b);
    case Operator::left_divide:
      return left_divide(a, b);
    case Operator::dot_left_divide:
      return a.is_plain() ? divide_entries(b, a)
                          : multiply_entries(map_entries(exact_like(a, b), inverse), b);
    case Operator::power:
      return power(a, b);
    case Operator::dot_power:
      return plain ? power_entries(a, b) : outer(a, b);
    case Operator::vee:
      return plain ? Value::truth(logical_not(add(logical_not(a), logical_not(b)))) : vee(a, b);
    default:
      fail(Status::internal, "an operator has no meaning");
  }
}

Value make_range(const Value& first, std::span<const Value> rest) {
  const auto bound = [](const Value& value) {
    return real_number(value.array("a bound of a range"), "a bound of a range");
  };
  return range(bound(first), rest.size() == 2 ? bound(rest.front()) : 1, bound(rest.back()));
}

Value join(std::span<const Value> parts, bool across) {
  if (parts.size() == 1 && !parts[0].is_nothing()) return parts[0];
  const auto is_text = [](const Value& part) { return part.get_if<std::string>() != nullptr; };
  if (across && !parts.empty() && std::ranges::all_of(parts, is_text)) {
    Texts row;
    for (const Value& part : parts) row.push_back(*part.get_if<std::string>());
    return Value(std::move(row));
  }
  std::vector<const Array*> arrays;
  for (const Value& part : parts) arrays.push_back(&part.array("an entry of a matrix"));
  Array joined = concatenate(across ? Direction::across : Direction::down, arrays);
  const bool truths = !parts.empty() && std::ranges::all_of(parts, &Value::is_truth);
  return truths ? Value::truth(std::move(joined)) : std::move(joined);
}

}  // namespace sugar
