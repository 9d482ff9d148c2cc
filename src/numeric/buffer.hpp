#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <span>
#include <utility>

namespace sugar::numeric {

enum class Fill { zeros, none };

// An array of numbers. Unlike std::vector it can start unwritten, and a large one of zeros takes no memory
// until it is written: a basis vector in 24 dimensions is one page, not 128 MB.
template <class T>
class Buffer {
 public:
  Buffer() = default;
  Buffer(std::size_t size, Fill fill) : size_(size) {
    constexpr std::size_t kPagedBytes = std::size_t{1} << 17;
    const std::size_t bytes = std::max<std::size_t>(size, 1) * sizeof(T);
    const bool paged = fill == Fill::zeros && bytes >= kPagedBytes;
    data_.reset(static_cast<T*>(paged ? std::calloc(bytes, 1) : std::malloc(bytes)));
    if (!data_) throw std::bad_alloc();
    if (fill == Fill::zeros && !paged) std::fill_n(data_.get(), size, T{});
  }
  Buffer(const Buffer& other) : Buffer(other.size_, Fill::none) { std::copy_n(other.data(), size_, data()); }
  Buffer(Buffer&& other) noexcept : data_(std::move(other.data_)), size_(std::exchange(other.size_, 0)) {}
  Buffer& operator=(Buffer other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Buffer() = default;

  T* data() { return data_.get(); }
  const T* data() const { return data_.get(); }
  std::span<T> span() { return {data(), size_}; }
  std::span<const T> span() const { return {data(), size_}; }

 private:
  struct Free {
    void operator()(T* data) const { std::free(data); }
  };
  std::unique_ptr<T, Free> data_;
  std::size_t size_ = 0;
};

}  // namespace sugar::numeric
