// Memory that a thread frees is kept for its next request. A loop of like operations then allocates nothing
// after its first round, and large blocks are not handed back to the system and faulted in again.
#pragma once

#include <cstddef>
#include <vector>

namespace sugar {

// A large block of zeros takes no memory until it is written.
void* take_scratch(std::size_t bytes, bool zeroed = false);
// Any thread may give it back, with the size that was asked for.
void give_back_scratch(void* block, std::size_t bytes) noexcept;

template <class T>
struct ScratchAllocator {
  using value_type = T;

  ScratchAllocator() = default;
  template <class U>
  ScratchAllocator(const ScratchAllocator<U>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(take_scratch(count * sizeof(T))); }
  void deallocate(T* block, std::size_t count) { give_back_scratch(block, count * sizeof(T)); }
  bool operator==(const ScratchAllocator&) const = default;
};

template <class T>
using List = std::vector<T, ScratchAllocator<T>>;

}  // namespace sugar
