#pragma once

#include <string>
#include <string_view>

namespace sugar {

// Writes a new file beside the old one and renames it, so that a reader finds the whole of one or the other.
// IO if that fails, and the old file then stays as it was.
void replace_file(const std::string& path, std::string_view contents);

}  // namespace sugar
