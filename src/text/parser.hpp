#pragma once

#include <optional>

#include "text/lexer.hpp"
#include "text/syntax.hpp"

namespace sugar {

// Reads one statement at a time, so that those before a mistake still run.
class Parser {
 public:
  explicit Parser(std::string_view source) : source_(source), lexer_(source) {}

  std::optional<Statement> next_statement();
  // The whole source.
  Expression only_expression();

 private:
  const Token& peek();
  void advance();
  bool accept(std::string_view symbol);
  void close(std::string_view bracket, std::size_t opened_at);
  [[noreturn]] void fail_expected(std::string_view wanted);
  bool starts_new_entry();

  void parse_expression(Expression& out, int lowest_level);
  void parse_operand(Expression& out, int lowest_level);
  bool parse_suffix(Expression& out);
  void parse_arguments(Step& step, std::string_view bracket);
  void parse_matrix(Expression& out);
  void parse_lambda(Expression& out);
  void parse_command(Statement& statement);
  void take_name(Expression& out);

  std::string_view source_;
  Lexer lexer_;
  std::optional<Token> token_;
  std::size_t previous_end_ = 0;
  bool in_matrix_ = false;
  int depth_ = 0;
};

// Whether the text stops in the middle of a statement that another line can finish.
bool is_unfinished(std::string_view source);

}  // namespace sugar
