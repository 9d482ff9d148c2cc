#include "text/value.hpp"

namespace sugar {

Value::Value(Record record) : contents_(std::make_shared<const Record>(std::move(record))) {}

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
  if (get_if<Record>() != nullptr) return "a record";
  return is_nothing() ? "a command that gives no value" : "a function";
}

const Value* Record::find(std::string_view name) const {
  for (const auto& field : fields) {
    if (field.first == name) return &field.second;
  }
  return nullptr;
}

std::string Record::names() const {
  std::string list;
  for (const auto& field : fields) list += (list.empty() ? "" : ", ") + field.first;
  return list;
}

}  // namespace sugar
