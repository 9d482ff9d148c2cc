// The functions that generated C brings with it. In their texts, $ stands for the generated function's name.
#pragma once

#include <string>
#include <string_view>

namespace sugar {

// The definitions of those that the code calls, and of those that they call.
std::string c_helpers_for(std::string_view code);

// Whether C, or a header that generated code includes, has a use of its own for the name.
bool is_taken_in_c(std::string_view name);

}  // namespace sugar
