// The tree of a statement. An expression is an operand followed by steps that apply from left to right, so a
// sum of a million terms is a long list and not a deep tree.
#pragma once

#include <complex>
#include <memory>
#include <string>
#include <vector>

namespace sugar {

enum class Operator {
  plus,
  minus,
  times,
  dot_times,
  divide,
  dot_divide,
  left_divide,
  dot_left_divide,
  power,
  dot_power,
  equal,
  unequal,
  vee,
  range,
  tilde,
  transpose,
  conjugate_transpose,
  parentheses,
  braces,
  member,
};

struct Expression;

struct Step {
  Operator op;
  std::size_t offset;
  // The right operand, the indices or arguments, or a member's name.
  std::vector<Expression> operands;
};

struct LambdaSyntax;

struct Expression {
  enum class Kind { number, text, name, all, prefix, row, matrix, lambda };

  Kind kind = Kind::all;
  Operator op = Operator::plus;  // of a prefix
  std::size_t offset = 0;
  std::string text;  // a name, a number as written, or the contents of quotes
  std::complex<double> number;
  std::vector<Expression> parts;  // a prefix's operand, a row's entries, a matrix's rows
  std::shared_ptr<const LambdaSyntax> lambda;
  std::vector<Step> steps;
};

struct LambdaSyntax {
  std::vector<std::string> parameters;
  Expression body;
  std::string text;
};

struct Statement {
  // Names, each with at most one step of indices.
  std::vector<Expression> targets;
  Expression value;
  bool shown = true;
};

}  // namespace sugar
