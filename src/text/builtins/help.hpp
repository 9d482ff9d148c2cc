#pragma once

#include <string>
#include <string_view>

namespace sugar {

std::string general_help();
// SYNTAX if there is no such function.
std::string help_on(std::string_view name);

}  // namespace sugar
