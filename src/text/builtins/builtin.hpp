// The functions of the script language. Each is one row of its topic's table, which also gives its help.
#pragma once

#include <span>

#include "text/workspace.hpp"

namespace sugar {

class Call;

struct Builtin {
  std::string_view name;
  std::size_t fewest_arguments;
  std::size_t most_arguments;
  Value (*compute)(Call& call);
  std::string_view usage;
  std::string_view summary;
};

inline constexpr std::size_t kAnyNumber = SIZE_MAX;

struct Topic {
  std::string_view name;
  std::span<const Builtin> builtins;
};

Topic command_builtins();
Topic making_builtins();
Topic looking_builtins();
Topic algebra_builtins();
Topic function_builtins();
Topic matrix_builtins();
Topic symbolic_builtins();
Topic formula_builtins();
Topic geometry_builtins();
Topic plot_builtins();
Topic subspace_builtins();
Topic file_builtins();

std::vector<Topic> topics();
const Builtin* find_builtin(std::string_view name);

// One call's arguments. Each accessor is ARGUMENT for a value of another kind.
class Call {
 public:
  Call(const Builtin& builtin, Workspace& workspace, const Scope& scope, std::span<const Value> arguments)
      : builtin_(builtin), workspace_(workspace), scope_(scope), arguments_(arguments) {}

  // A function may give fewer results than are wanted.
  std::vector<Value> run(std::size_t wanted);
  std::size_t wanted_results() const { return wanted_; }
  // One that follows the result that the function returns.
  void add_result(Value value) { later_results_.push_back(std::move(value)); }

  std::string_view name() const { return builtin_.name; }
  std::size_t size() const { return arguments_.size(); }
  const Value& value(std::size_t k) const { return arguments_[k]; }
  const Array& array(std::size_t k) const;
  // Plain numbers are taken into the current algebra.
  Array multivectors(std::size_t k) const;
  const Array& plain(std::size_t k) const;
  double number(std::size_t k) const;
  int whole(std::size_t k) const;
  const std::string& text(std::size_t k) const;
  const Lambda& lambda(std::size_t k) const;
  // "argument 2 of grade"
  std::string role(std::size_t k) const;

  // Null if none is chosen.
  const AlgebraRef& current_algebra() const { return scope_.algebra; }
  Workspace& workspace() const { return workspace_; }
  // For a command that prints or changes the session, which a lone formula may not.
  Workspace& session() const;

 private:
  template <class T>
  const T& get(std::size_t k, std::string_view kind) const;

  const Builtin& builtin_;
  Workspace& workspace_;
  const Scope& scope_;
  std::span<const Value> arguments_;
  std::size_t wanted_ = 1;
  std::vector<Value> later_results_;
};

template <Array (*Function)(const Array&)>
Value of_array(Call& call) {
  return Function(call.array(0));
}

template <Array (*Function)(const Array&)>
Value of_multivectors(Call& call) {
  return Function(call.multivectors(0));
}

template <Array (*Function)(const Array&, const Array&)>
Value of_two_arrays(Call& call) {
  return Function(call.array(0), call.array(1));
}

}  // namespace sugar
