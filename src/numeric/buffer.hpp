#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "core/scratch.hpp"

namespace sugar::numeric {

enum class Fill { zeros, none };

// An array of numbers. Unlike std::vector it can start unwritten, and a large one of zeros takes no memory
// until it is written: a basis vector in 24 dimensions is one page, not 128 MB.
template <class T>
class Buffer {
 public:
  Buffer() = default;
  Buffer(std::size_t size, Fill fill)
      : data_(static_cast<T*>(take_scratch(size * sizeof(T), fill == Fill::zeros))), size_(size) {}
  Buffer(const Buffer& other) : Buffer(other.size_, Fill::none) { std::copy_n(other.data(), size_, data()); }
  Buffer(Buffer&& other) noexcept
      : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}
  Buffer& operator=(Buffer other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Buffer() {
    if (data_ != nullptr) give_back_scratch(data_, size_ * sizeof(T));
  }

  T* data() { return data_; }
  const T* data() const { return data_; }
  std::span<T> span() { return {data(), size_}; }
  std::span<const T> span() const { return {data(), size_}; }

 private:
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace sugar::numeric
