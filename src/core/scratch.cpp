#include "core/scratch.hpp"

#include <pthread.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

namespace sugar {
namespace {

// Blocks are kept in sizes that are powers of two.
constexpr std::size_t kCacheLine = 64;
constexpr std::size_t kLargestKept = std::size_t{1} << 21;
#ifdef SUGAR_SANITIZED
constexpr bool kKeepsBlocks = false;  // the sanitizer must see each block's true size and lifetime
#else
constexpr bool kKeepsBlocks = true;
#endif
constexpr std::size_t kMostKept = std::size_t{1} << 24;
constexpr std::align_val_t kAlignment{kCacheLine};

struct KeptBlock {
  KeptBlock* next;
};

// It has no destructor, so that a handle may still be freed while the thread or the process ends.
struct Shelves {
  std::array<KeptBlock*, std::bit_width(kLargestKept)> by_size;
  std::size_t room;
  bool opened;
};
thread_local Shelves shelves;

bool is_kept(std::size_t bytes) {
  return kKeepsBlocks && bytes <= kLargestKept;
}

int shelf_of(std::size_t bytes) {
  return static_cast<int>(std::bit_width(std::max(bytes, kCacheLine) - 1));
}

void close_shelves(void* /*unused*/) {
  shelves.room = 0;
  for (KeptBlock*& block : shelves.by_size) {
    while (block != nullptr) ::operator delete(std::exchange(block, block->next), kAlignment);
  }
}

pthread_key_t thread_end;
const bool kHasThreadEnd = pthread_key_create(&thread_end, close_shelves) == 0;

[[gnu::noinline]] void* allocate_new(std::size_t bytes, bool zeroed) {
  if (!std::exchange(shelves.opened, true) && kHasThreadEnd &&
      pthread_setspecific(thread_end, &shelves) == 0) {
    shelves.room = kMostKept;
  }
  if (bytes <= kLargestKept) {
    void* block = ::operator new(kKeepsBlocks ? std::size_t{1} << shelf_of(bytes) : bytes, kAlignment);
    return zeroed ? std::memset(block, 0, bytes) : block;
  }
  void* block = zeroed ? std::calloc(bytes, 1) : std::malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

}  // namespace

void* take_scratch(std::size_t bytes, bool zeroed) {
  if (!is_kept(bytes)) return allocate_new(bytes, zeroed);
  Shelves& own = shelves;
  const int shelf = shelf_of(bytes);
  void* block = own.by_size[shelf];
  if (block == nullptr) {
    block = allocate_new(bytes, false);
  } else {
    own.by_size[shelf] = own.by_size[shelf]->next;
    own.room += std::size_t{1} << shelf;
  }
  return zeroed ? std::memset(block, 0, bytes) : block;
}

void give_back_scratch(void* block, std::size_t bytes) noexcept {
  if (block == nullptr) return;
  Shelves& own = shelves;
  const int shelf = shelf_of(bytes);
  if (bytes > kLargestKept) {
    std::free(block);
  } else if (!kKeepsBlocks || own.room < std::size_t{1} << shelf) {
    ::operator delete(block, kAlignment);
  } else {
    own.room -= std::size_t{1} << shelf;
    own.by_size[shelf] = new (block) KeptBlock{own.by_size[shelf]};
  }
}

}  // namespace sugar
