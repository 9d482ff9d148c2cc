// Values in the JSON of `sugar --json`.
#pragma once

#include "text/symbolic_texts.hpp"
#include "text/value.hpp"

namespace sugar {

std::string json_text(std::string_view text);
std::string to_json(const Value& value, const SymbolicTexts& texts);

}  // namespace sugar
