#include "text/value.hpp"

namespace sugar {

Value Value::truth(Array ones_and_zeros) {
  Value value(std::move(ones_and_zeros));
  value.is_truth_ = true;
  return value;
}

const Array& Value::array(std::string_view role) const {
  const auto* held = get_if<Array>();
  if (held == nullptr)
    fail(Status::argument, role, " must be a number or a multivector, not ", description());
  return *held;
}

std::string Value::description() const {
  if (const auto* a = get_if<Array>()) {
    if (a->is_single()) return a->is_plain() ? "a number" : "a multivector";
    return concat("a ", a->shape(), " matrix of ", a->is_plain() ? "numbers" : "multivectors");
  }
  if (get_if<std::string>() != nullptr) return "a text";
  if (get_if<Texts>() != nullptr) return "a row of texts";
  return is_nothing() ? "a command that gives no value" : "a function";
}

}  // namespace sugar
