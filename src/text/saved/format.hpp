// The saved format of docs/saved-files.md. What one version has written, every later one reads.
#pragma once

#include <array>
#include <optional>

#include "core/limits.hpp"
#include "text/value.hpp"

namespace sugar::saved {

inline constexpr std::size_t kVersion = 1;
// Nothing is saved that would be too large to load.
inline constexpr std::size_t kFileBytes = limits::kScriptBytes;
inline constexpr std::size_t kFileCoefficients = limits::kCoefficients;

// In the order of their enumerations.
inline constexpr std::array<std::string_view, 3> kAssumptionNames = {"complex", "real", "positive"};
inline constexpr std::array<std::string_view, 3> kMethodNames = {"automatic", "spinor", "regular"};

// An algebra, one value, or a session.
struct Contents {
  AlgebraRef algebra = {};
  std::optional<Array> value = {};
  std::optional<Variables> variables = {};
};

std::string write(const Contents& contents);
// IO for bytes that are cut short, something else, damaged or of a later version. `source` names them in the
// message.
Contents read(std::string_view bytes, std::string_view source);

}  // namespace sugar::saved
