// What a script's expression evaluates to. Copies share their contents.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "value/array.hpp"

namespace sugar {

struct Lambda;
struct Record;
using Texts = std::vector<std::string>;

class Value {
 public:
  // What a command such as GA or tic gives.
  Value() = default;
  Value(Array array) : contents_(std::make_shared<const Array>(std::move(array))) {}
  explicit Value(double number) : Value(Array(number)) {}
  explicit Value(std::string text) : contents_(std::make_shared<const std::string>(std::move(text))) {}
  explicit Value(Texts row) : contents_(std::make_shared<const Texts>(std::move(row))) {}
  explicit Value(std::shared_ptr<const Lambda> lambda) : contents_(std::move(lambda)) {}
  explicit Value(Record record);
  // Plain ones and zeros, which print as true and false and select where they index.
  static Value truth(Array ones_and_zeros);
  static Value truth(bool holds) { return truth(Array(holds ? 1 : 0)); }

  template <class T>
  const T* get_if() const {
    const auto* held = std::get_if<std::shared_ptr<const T>>(&contents_);
    return held != nullptr ? held->get() : nullptr;
  }
  bool is_nothing() const { return contents_.index() == 0; }
  bool is_truth() const { return is_truth_; }

  // ARGUMENT for any other value; `role` starts the message.
  const Array& array(std::string_view role) const;
  // "a text", "a 2x3 matrix of multivectors"
  std::string description() const;

 private:
  std::variant<std::monostate, std::shared_ptr<const Array>, std::shared_ptr<const std::string>,
               std::shared_ptr<const Texts>, std::shared_ptr<const Lambda>, std::shared_ptr<const Record>>
      contents_;
  bool is_truth_ = false;
};

// What info gives: values by name, in the order in which they are shown.
struct Record {
  std::vector<std::pair<std::string, Value>> fields;

  // Null if there is no such field.
  const Value* find(std::string_view name) const;
  // "Object, Type, center"
  std::string names() const;
};

using Variables = std::map<std::string, Value, std::less<>>;

// What names mean where an expression stands.
struct Scope {
  Variables variables;
  AlgebraRef algebra;
};

struct LambdaSyntax;

// It keeps the variables and the algebra that it was written among.
struct Lambda {
  std::shared_ptr<const LambdaSyntax> syntax;
  Scope scope;
  int depth = 1;  // of lambdas kept by lambdas
};

}  // namespace sugar
