#include "cli/progress.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdio>

namespace sugar::cli {
namespace {

constexpr double kSecondsBeforeShowing = 0.5;
constexpr double kSecondsBetweenUpdates = 0.1;
constexpr int kInterruptsThatKill = 3;
constexpr const char* kEraseLine = "\r\033[K";

volatile std::sig_atomic_t interrupts = 0;

void count_interrupt(int signal) {
  interrupts = interrupts + 1;
  if (interrupts < kInterruptsThatKill) return;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

ProgressLine::ProgressLine() : is_on_terminal_(isatty(STDERR_FILENO) != 0) {
  sugar_set_progress_function(
      [](const char* task, uint64_t steps, void* line) {
        return static_cast<ProgressLine*>(line)->report(task, steps);
      },
      this);
}

ProgressLine::~ProgressLine() {
  sugar_set_progress_function(nullptr, nullptr);
  erase();
}

void ProgressLine::erase() {
  if (shown_seconds_ > 0) std::fputs(kEraseLine, stderr);
  shown_seconds_ = 0;
  start_ = std::chrono::steady_clock::now();
}

sugar_status ProgressLine::report(const char* task, uint64_t steps) {
  if (interrupts > 0) return SUGAR_ERROR_CANCELLED;
  const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  if (is_on_terminal_ && seconds > kSecondsBeforeShowing &&
      seconds > shown_seconds_ + kSecondsBetweenUpdates) {
    shown_seconds_ = seconds;
    std::fprintf(stderr, "%s%s: %.1f s, %.1f million steps; Ctrl-C stops it", kEraseLine, task, seconds,
                 static_cast<double>(steps) / 1e6);
  }
  return SUGAR_OK;
}

Interruptible::Interruptible() {
  interrupts = 0;
  struct sigaction action {};
  action.sa_handler = count_interrupt;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
}

Interruptible::~Interruptible() {
  std::signal(SIGINT, SIG_DFL);
  interrupts = 0;
}

}  // namespace sugar::cli
