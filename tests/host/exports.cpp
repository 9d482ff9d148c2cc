// Every exported function with each bad argument, and with each of its allocations failing in turn.
#include <gtest/gtest.h>
#ifdef SUGAR_SANITIZED
#include <sanitizer/lsan_interface.h>
#endif

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstring>
#include <optional>
#include <set>
#include <thread>

#include "host/fixtures.hpp"

namespace {

// Past so many, only some of a call's allocations are made to fail.
#ifdef SUGAR_SANITIZED
constexpr long kThinning = 1;
#else
constexpr long kThinning = 8;
#endif

std::atomic<long> live_blocks = 0;
// The allocation that brings this to 0 fails.
thread_local long until_failure = 0;

void* allocate(size_t bytes, size_t alignment) {
  void* block = nullptr;
  if (--until_failure == 0 || posix_memalign(&block, alignment, std::max<size_t>(bytes, 1)) != 0)
    throw std::bad_alloc();
  ++live_blocks;
  return block;
}

void release(void* block) {
  if (block != nullptr) --live_blocks;
  std::free(block);
}

// The places of one call's outputs. It allocates nothing, and frees what the call has made.
class Outputs {
 public:
  Outputs() { std::memset(numbers_, kUnwritten, sizeof numbers_); }
  Outputs(const Outputs&) = delete;
  Outputs& operator=(const Outputs&) = delete;
  ~Outputs() {
    for (size_t k = 0; k < used_; ++k) reinterpret_cast<void (*)(void*)>(frees_[k])(handles_[k]);
  }

  template <class T>
  T** handle(void (*free)(T*)) {
    frees_[used_] = reinterpret_cast<void (*)()>(free);
    return reinterpret_cast<T**>(&handles_[used_++]);
  }
  template <class T>
  T* numbers() {
    return reinterpret_cast<T*>(numbers_);
  }

  bool are_untouched() const {
    return std::all_of(handles_, handles_ + used_, [](void* x) { return x == nullptr; }) &&
           std::ranges::all_of(numbers_, [](unsigned char x) { return x == kUnwritten; });
  }

 private:
  static constexpr unsigned char kUnwritten = 0x5A;
  alignas(double) unsigned char numbers_[fixtures::kArrayLength * sizeof(double)]{};
  void* handles_[4]{};
  void (*frees_[4])(){};
  size_t used_ = 0;
};

struct Fault {
  const char* description;
  sugar_status status;
};

struct Probe {
  const char* name;
  bool may_leak;
  std::vector<Fault> faults;
  // Fault 0 is none, and fault k is faults[k - 1].
  sugar_status (*call)(Outputs& out, size_t fault);
};

// A figure of its own for each call, since calls change it.
thread_local sugar_figure* current_figure = nullptr;
sugar_figure* figure() {
  return current_figure;
}

std::vector<Probe> probes() {
  using namespace fixtures;
  return {
#include "exports.inc"
  };
}

struct Outcome {
  sugar_status status;
  bool untouched;
  bool reached_failure;
  bool has_message;
};

// On a thread of its own, which gives back the memory that it has kept when it ends.
Outcome attempt(const Probe& probe, size_t fault, long failing_allocation = 0) {
  Outcome outcome{};
  std::thread([&] {
    current_figure = sugar::output<sugar_figure*>(sugar_session_get_figure, fixtures::session());
    Outputs out;
#ifdef SUGAR_SANITIZED
    std::optional<__lsan::ScopedDisabler> unwatched;
    if (probe.may_leak && failing_allocation != 0) unwatched.emplace();
#endif
    until_failure = failing_allocation;
    const sugar_status status = probe.call(out, fault);
    outcome = {status, out.are_untouched(), std::exchange(until_failure, 0) <= 0,
               *sugar_last_error() != '\0'};
    if (status != SUGAR_OK && fault == 0 && failing_allocation == 0) std::puts(sugar_last_error());
    sugar_figure_free(current_figure);
  }).join();
  return outcome;
}

}  // namespace

void* operator new(size_t bytes) {
  return allocate(bytes, alignof(std::max_align_t));
}
void* operator new(size_t bytes, std::align_val_t alignment) {
  return allocate(bytes, static_cast<size_t>(alignment));
}
void* operator new(size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return ++live_blocks, std::malloc(bytes);
}
void operator delete(void* block) noexcept {
  release(block);
}
void operator delete(void* block, size_t /*bytes*/) noexcept {
  release(block);
}
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept {
  release(block);
}

TEST(exports, each_has_a_probe) {
  std::set<std::string> exported;
  const std::unique_ptr<FILE, int (*)(FILE*)> listing(
      popen("nm -D --defined-only -j --without-symbol-versions '" SUGAR_LIBRARY "'", "r"), pclose);
  for (char name[256]; std::fscanf(listing.get(), "%255s", name) == 1;) exported.insert(name);
  ASSERT_GT(exported.size(), 300U);
  for (const Probe& probe : probes()) exported.erase(probe.name);
  EXPECT_EQ(exported, std::set<std::string>{"SUGAR_1"});
}

TEST(exports, a_bad_argument_gets_its_status_and_changes_no_output) {
  for (const Probe& probe : probes()) {
    EXPECT_EQ(attempt(probe, 0).status, SUGAR_OK) << probe.name;
    for (size_t k = 0; k < probe.faults.size(); ++k) {
      const auto [description, wanted] = probe.faults[k];
      const Outcome outcome = attempt(probe, k + 1);
      const bool right = wanted != SUGAR_OK
                             ? outcome.status == wanted
                             : outcome.status != SUGAR_OK && outcome.status < SUGAR_ERROR_MEMORY;
      EXPECT_TRUE(right && outcome.untouched && outcome.has_message)
          << probe.name << " with " << description << " gave " << sugar_status_name(outcome.status);
    }
  }
}

TEST(exports, a_failed_allocation_is_memory_and_leaks_nothing) {
  for (const Probe& probe : probes()) {
    attempt(probe, 0);
    const long before = live_blocks;
    for (long k = 1;; k += 1 + k / kThinning) {
      const Outcome outcome = attempt(probe, 0, k);
      if (!outcome.reached_failure) break;
      const bool right =
          outcome.status == SUGAR_OK || (outcome.status == SUGAR_ERROR_MEMORY && outcome.untouched);
      EXPECT_TRUE(right) << probe.name << " at allocation " << k << " gave "
                         << sugar_status_name(outcome.status);
    }
    const long leaked = live_blocks - before;
    EXPECT_TRUE(leaked <= 0 || probe.may_leak) << probe.name << " leaked " << leaked;
  }
}

#ifndef SUGAR_SANITIZED  // there no memory is kept for reuse
TEST(exports, a_batch_allocates_nothing_for_each_item) {
  sugar::check(sugar_set_thread_count(1));
  for (const sugar::Algebra& algebra :
       {sugar::Algebra(3, 0, 1), sugar::Algebra::conformal(3), sugar::Algebra(8)}) {
    const size_t width = algebra.blade_count();
    const std::vector<double> item = (algebra.random(1) / static_cast<double>(width) + 1).coefficients();
    std::vector<double> out(100 * width);
    for (sugar_operation operation = SUGAR_OPERATION_MUL; operation <= SUGAR_OPERATION_LOG; ++operation) {
      const sugar::Plan plan(algebra, operation);
      const auto allocations = [&](size_t count) {
        until_failure = 0;
        plan.run(item.data(), 0, item.data(), 0, out.data(), width, count);
        return -until_failure;
      };
      allocations(100);
      EXPECT_LE(allocations(100), allocations(4)) << algebra << ", operation " << operation;
    }
  }
}
#endif
