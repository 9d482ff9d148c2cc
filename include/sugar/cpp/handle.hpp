// From statuses to exceptions, and from handles to values.
#ifndef SUGAR_CPP_HANDLE_HPP
#define SUGAR_CPP_HANDLE_HPP

#include <sugar/sugar.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace sugar {
inline namespace v1 {

class Error : public std::runtime_error {
 public:
  Error(sugar_status status, const std::string& message) : std::runtime_error(message), status_(status) {}
  sugar_status status() const { return status_; }

 private:
  sugar_status status_;
};

inline void check(sugar_status status) {
  if (status != SUGAR_OK) throw Error(status, sugar_last_error());
}

// The last output of a C function: output<size_t>(sugar_mv_term_count, a.get()).
template <class Out, class Function, class... Arguments>
Out output(Function function, Arguments... arguments) {
  Out out{};
  check(function(arguments..., &out));
  return out;
}

template <class Function, class... Arguments>
std::string text_output(Function function, Arguments... arguments) {
  const std::unique_ptr<char, void (*)(char*)> text(output<char*>(function, arguments...), sugar_string_free);
  return text.get();
}

// What a handle points to never changes, so copies share it.
template <class Value, class Handle, void (*Free)(Handle*)>
class Shared {
 public:
  // Takes over a handle from the C API.
  explicit Shared(Handle* handle) : handle_(handle, Free) {}
  // For any C function that makes one: Multivector::from(sugar_mv_inv, a.get()).
  template <class Function, class... Arguments>
  static Value from(Function function, Arguments... arguments) {
    return Value(Shared(output<Handle*>(function, arguments...)));
  }
  const Handle* get() const { return handle_.get(); }

 private:
  std::shared_ptr<const Handle> handle_;
};

}  // namespace v1
}  // namespace sugar

#endif
