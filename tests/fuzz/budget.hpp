// Keeps each input to a moment's work, and stops the fuzzer at a status that no input should give.
#pragma once

#include <sugar/sugar.h>

#include <cstdio>
#include <cstdlib>
#include <new>

// The sanitizer refuses larger blocks. Its own operator new would then end the process, where the real one
// throws.
extern "C" const char* __asan_default_options() {  // NOLINT(misc-definitions-in-headers)
  return "allocator_may_return_null=1:max_allocation_size_mb=32:alloc_dealloc_mismatch=0";
}

void* operator new(std::size_t bytes) {  // NOLINT(misc-definitions-in-headers)
  void* block = std::malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

inline void limit_symbolic_work() {
  static int calls = 0;
  calls = 0;
  const sugar_progress_function stop = [](const char* /*task*/, uint64_t /*steps*/,
                                          void* /*data*/) -> sugar_status {
    return ++calls > 10 ? SUGAR_ERROR_CANCELLED : SUGAR_OK;
  };
  sugar_set_progress_function(stop, nullptr);
}

inline void require_honest(sugar_status status) {
  if (status != SUGAR_ERROR_INTERNAL) return;
  std::fprintf(stderr, "internal error: %s\n", sugar_last_error());
  std::abort();
}
