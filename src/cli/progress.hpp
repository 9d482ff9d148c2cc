// Shows long work on a terminal, and lets Ctrl-C stop it.
#pragma once

#include <sugar/sugar.h>

#include <chrono>

namespace sugar::cli {

// For the scripts that this thread runs while it lives.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  // Before anything else is written. The clock starts again.
  void erase();

 private:
  sugar_status report(const char* task, uint64_t steps);

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double shown_seconds_ = 0;
  bool is_on_terminal_;
};

// While it lives, Ctrl-C cancels the running statement and not the process. Some work cannot be cancelled, so
// a third Ctrl-C still ends the process.
class Interruptible {
 public:
  Interruptible();
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;
  ~Interruptible();
};

}  // namespace sugar::cli
