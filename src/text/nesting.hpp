#pragma once

#include "core/limits.hpp"
#include "core/threads.hpp"
#include "text/source.hpp"

namespace sugar {

// Counts one level of recursion for as long as it lives, so that no script can overflow the stack.
class Nesting {
 public:
  Nesting(int& depth, std::size_t offset, int levels = 1) : depth_(depth), levels_(levels) {
    if (depth + levels > limits::kNesting) refuse(offset);
    if (depth >= kShallow) require_stack(offset);
    depth_ += levels_;
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { depth_ -= levels_; }

  [[noreturn, gnu::noinline]] static void refuse(std::size_t offset) {
    throw ScriptError(Status::limit,
                      concat("this is nested too deeply; the limit is ", limits::kNesting, " levels"),
                      offset);
  }

 private:
  static constexpr int kShallow = 16;

  // What is kept in reserve serves the deepest call of LAPACK or of the symbolic backend.
  [[gnu::noinline]] static void require_stack(std::size_t offset) {
    constexpr std::size_t kReserve = 80 << 10;
    if (stack_left().value_or(kReserve) < kReserve) {
      throw ScriptError(Status::limit, "this is nested too deeply for the stack of this thread", offset);
    }
  }

  int& depth_;
  int levels_;
};

}  // namespace sugar
