// A script's results and errors as lines for people, or as JSON for programs.
#pragma once

#include "text/source.hpp"
#include "text/value.hpp"

namespace sugar {

// The values are those of sugar_format.
enum class Format { text, json };

// A text stands bare here, with no quotes.
std::string value_text(const Value& value, const Variables& variables = {});

// Each ends with a line end. The assignments of a large symbolic result avoid the names of the variables.
std::string result_line(Format format, std::string_view name, const Value& value, const Variables& variables);
// For people, the value without its name.
std::string message_line(Format format, std::string_view name, const Value& value,
                         const Variables& variables);
std::string error_report(Format format, std::string_view source_name, const Error& error, const Place& place);

}  // namespace sugar
