#include "text/formula.hpp"

#include "text/evaluator.hpp"
#include "text/parser.hpp"
#include "value/promotion.hpp"

namespace sugar {
namespace {

bool starts_with_assignment(std::string_view source) {
  Lexer lexer(source);
  return lexer.next().kind == Token::Kind::name && lexer.next().is("=");
}

Value evaluate_listing(Workspace& workspace, std::string_view source) {
  Parser parser(source);
  while (const auto statement = parser.next_statement()) {
    Value value = Evaluator(workspace, workspace.scope).evaluate(statement->value);
    const std::vector<Expression>& targets = statement->targets;
    if (targets.empty()) {
      if (const auto more = parser.next_statement())
        fail_syntax(more->value.offset, "a formula ends with its one expression");
      return value;
    }
    if (targets.size() > 1 || !targets[0].steps.empty())
      fail_syntax(targets[0].offset, "a formula can assign only to a plain name");
    workspace.scope.variables[targets[0].text] = std::move(value);
  }
  fail_syntax(source.size(), "a formula must end with an expression, not with an assignment");
}

}  // namespace

Array evaluate_formula(const AlgebraRef& algebra, std::string_view bytes, Literals literals, int depth) {
  const std::string source = decode_source(bytes);
  const auto workspace = std::make_unique<Workspace>();
  workspace->scope.algebra = algebra;
  workspace->takes_commands = false;
  workspace->has_exact_literals = literals == Literals::exact;
  workspace->depth = depth;
  try {
    const Value value =
        starts_with_assignment(source)
            ? evaluate_listing(*workspace, source)
            : Evaluator(*workspace, workspace->scope).evaluate(Parser(source).only_expression());
    return value.array("the value of the formula");
  } catch (const ScriptError& error) {
    const Place place = locate(source, error.offset());
    fail(error.status(), place.line > 1 ? concat("line ", place.line, ", ") : "", "column ", place.column,
         ": ", error.what());
  }
}

}  // namespace sugar
