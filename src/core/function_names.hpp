// The 27 elementary functions. The backends, the script language and the C API all expand this one list.
#pragma once

#include <array>
#include <string_view>

// clang-format off
#define SUGAR_ELEMENTARY_FUNCTIONS(X) \
  X(exp) X(log) X(sqrt) \
  X(sin) X(cos) X(tan) X(cot) X(sec) X(csc) \
  X(sinh) X(cosh) X(tanh) X(coth) X(sech) X(csch) \
  X(asin) X(acos) X(atan) X(acot) X(asec) X(acsc) \
  X(asinh) X(acosh) X(atanh) X(acoth) X(asech) X(acsch)
// clang-format on

namespace sugar {

#define SUGAR_ENUMERATOR(name) name,
enum class Elementary { SUGAR_ELEMENTARY_FUNCTIONS(SUGAR_ENUMERATOR) };
#undef SUGAR_ENUMERATOR

#define SUGAR_NAME(name) std::string_view(#name),
inline constexpr std::array kElementaryNames = {SUGAR_ELEMENTARY_FUNCTIONS(SUGAR_NAME)};
#undef SUGAR_NAME

constexpr std::string_view name_of(Elementary function) {
  return kElementaryNames[static_cast<std::size_t>(function)];
}

}  // namespace sugar
