#include "text/session.hpp"

#include "core/progress.hpp"
#include "text/evaluator.hpp"
#include "text/indexing.hpp"
#include "text/parser.hpp"

namespace sugar {

void Session::run(std::string_view bytes) {
  failure_.reset();
  std::string source;
  std::size_t offset = 0;
  try {
    source = decode_source(bytes);
    Parser parser(source);
    while (const auto statement = parser.next_statement()) {
      offset = statement->value.offset;
      const Task task("a statement");
      execute(*statement);
    }
  } catch (const ScriptError& error) {
    failure_ = {error, locate(source, error.offset())};
  } catch (const Error& error) {
    failure_ = {error, locate(source, offset)};
  } catch (const std::bad_alloc&) {
    failure_ = {Error(Status::memory, "out of memory"), locate(source, offset)};
  }
  if (failure_) fail(failure_->error.status(), failure_->error.what());
}

void Session::execute(const Statement& statement) {
  if (!statement.targets.empty()) {
    assign(statement);
    return;
  }
  Variables& variables = workspace_.scope.variables;
  const Expression& expression = statement.value;
  const bool is_variable = expression.kind == Expression::Kind::name && expression.steps.empty() &&
                           variables.contains(expression.text);
  const Value value = Evaluator(workspace_, workspace_.scope).evaluate(expression);
  if (value.is_nothing()) return;
  if (!is_variable) variables["ans"] = value;
  if (statement.shown) workspace_.show(is_variable ? expression.text : "ans", value);
}

void Session::assign(const Statement& statement) {
  Variables& variables = workspace_.scope.variables;
  const std::vector<Expression>& targets = statement.targets;
  Evaluator evaluator(workspace_, workspace_.scope);
  std::vector<Value> values = targets.size() == 1
                                  ? std::vector{evaluator.evaluate(statement.value)}
                                  : evaluator.evaluate_several(statement.value, targets.size());
  // Two targets may index one variable.
  Variables changed;
  for (std::size_t k = 0; k < targets.size(); ++k) {
    const std::string& name = targets[k].text;
    if (values[k].is_nothing()) fail(Status::argument, "this gives no value to assign to ", name);
    for (const Step& step : targets[k].steps) {
      const Value old = changed.contains(name)     ? changed[name]
                        : variables.contains(name) ? variables[name]
                                                   : zeros(nullptr, 0, 0);
      values[k] = at_offset(step.offset, [&] {
        return assign_indexed(old, step.op, evaluator.evaluate_indices(old, step), values[k]);
      });
    }
    changed[name] = values[k];
  }
  for (const auto& [name, value] : changed) variables[name] = value;
  for (std::size_t k = 0; statement.shown && k < targets.size(); ++k)
    workspace_.show(targets[k].text, values[k]);
}

}  // namespace sugar
