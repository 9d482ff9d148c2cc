// Runs scripts, one statement at a time. A statement that fails changes no variable.
#pragma once

#include "text/syntax.hpp"
#include "text/workspace.hpp"

namespace sugar {

class Session {
 public:
  struct Failure {
    Error error;
    Place place;
  };

  Workspace& workspace() { return workspace_; }
  const Workspace& workspace() const { return workspace_; }

  // Stops at the first error, which it keeps and throws.
  void run(std::string_view bytes);
  // Of the last run.
  const std::optional<Failure>& failure() const { return failure_; }

 private:
  void execute(const Statement& statement);
  void assign(const Statement& statement);

  Workspace workspace_;
  std::optional<Failure> failure_;
};

}  // namespace sugar
