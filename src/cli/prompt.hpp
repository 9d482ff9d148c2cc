#pragma once

#include "cli/interpreter.hpp"

namespace sugar::cli {

// Reads statements from the terminal, with history and completion, until `exit` or the end of input.
void run_prompt(Interpreter& interpreter);

}  // namespace sugar::cli
