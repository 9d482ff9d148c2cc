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
#ifdef __SANITIZE_ADDRESS__
constexpr bool kKeepsBlocks = false;  // the sanitizer must see each block's true size and lifetime
#else
constexpr bool kKeepsBlocks = true;
#endif
constexpr std::size_t kMostKept = std::size_t{1} << 24;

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
    while (block != nullptr) std::free(std::exchange(block, block->next));
  }
}

pthread_key_t thread_end;
const bool kHasThreadEnd = pthread_key_create(&thread_end, close_shelves) == 0;

[[gnu::noinline]] void* allocate_new(std::size_t bytes, bool zeroed) {
  if (!std::exchange(shelves.opened, true) && kHasThreadEnd &&
      pthread_setspecific(thread_end, &shelves) == 0) {
    shelves.room = kMostKept;
  }
  bytes = std::max<std::size_t>(bytes, 1);
  void* block = is_kept(bytes) ? std::aligned_alloc(kCacheLine, std::size_t{1} << shelf_of(bytes))
                : zeroed       ? std::calloc(bytes, 1)
                               : std::malloc(bytes);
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
  if (!is_kept(bytes) || own.room < std::size_t{1} << shelf) {
    std::free(block);
    return;
  }
  own.room -= std::size_t{1} << shelf;
  own.by_size[shelf] = new (block) KeptBlock{own.by_size[shelf]};
}

}  // namespace sugar
