#pragma once

#include <atomic>
#include <memory>

namespace sugar {

// A table built on first use. Threads that race each build one and keep the first: with no lock there is
// nothing to wait for, and nothing that a fork could leave held.
template <class T>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy&) = delete;
  Lazy& operator=(const Lazy&) = delete;
  ~Lazy() { delete value_.load(); }

  template <class... Arguments>
  const T& get(const Arguments&... arguments) const {
    return get_from([&] { return T(arguments...); });
  }

  template <class Build>
  const T& get_from(Build build) const {
    const T* known = value_.load(std::memory_order_acquire);
    if (known != nullptr) return *known;
    std::unique_ptr<const T> built(new T(build()));
    return value_.compare_exchange_strong(known, built.get()) ? *built.release() : *known;
  }

 private:
  mutable std::atomic<const T*> value_{nullptr};
};

}  // namespace sugar
