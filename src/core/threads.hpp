// The threads that the library starts. Each lives for one call, so none is left to trouble a fork or an exit.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

namespace sugar {

// For the whole process; 0, as at the start, means one for each core that the calling thread may use.
void set_thread_count(int count);
int thread_count();

// Calls work(first, end) for parts of [0, count), in any order. `cost` is that of one index, in
// multiplications. If any call throws, the others end, and one of the exceptions is passed on.
void parallel_for(std::size_t count, double cost, const std::function<void(std::size_t, std::size_t)>& work);

// In bytes. It is not known on a coroutine's stack.
std::optional<std::size_t> stack_left();

// Runs `work` with at least this much stack: here if this thread has it, and otherwise on a thread of its
// own. `work` must not throw, or call anything of the host's.
void with_stack(std::size_t bytes, const std::function<void()>& work);

}  // namespace sugar
