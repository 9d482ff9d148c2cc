// The one exception of the library. The C API turns it into a status and a message.
#pragma once

#include <array>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

namespace sugar {

// The values are those of sugar_status.
enum class Status : std::int32_t {
  ok,
  argument,
  syntax,
  mismatch,
  singular,
  domain,
  overflow,
  unable,
  limit,
  io,
  memory,
  cancelled,
  internal,
};

// "singular"
constexpr std::string_view name_of(Status status) {
  constexpr std::array kNames = {"ok",     "argument",  "syntax",  "mismatch", "singular",
                                 "domain", "overflow",  "unable",  "limit",    "io",
                                 "memory", "cancelled", "internal"};
  return kNames[static_cast<std::size_t>(status)];
}

class Error : public std::runtime_error {
 public:
  Error(Status status, const std::string& message) : std::runtime_error(message), status_(status) {}
  Status status() const { return status_; }

 private:
  Status status_;
};

// Joins text and integers.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  const auto append = [&text](const auto& part) {
    if constexpr (std::is_integral_v<std::remove_reference_t<decltype(part)>>) {
      text += std::to_string(part);
    } else {
      text += std::string_view(part);
    }
  };
  (append(parts), ...);
  return text;
}

// "1 row", "2 rows"
inline std::string counted(std::size_t count, std::string_view noun) {
  return concat(count, " ", noun, count == 1 ? "" : "s");
}

template <class... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail(Status status, const Parts&... parts) {
  throw Error(status, concat(parts...));
}

}  // namespace sugar
