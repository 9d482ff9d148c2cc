#include "text/display.hpp"

#include "text/json.hpp"
#include "text/printing.hpp"
#include "text/syntax.hpp"

namespace sugar {
namespace {

std::string replace_all(std::string_view text, char wanted, std::string_view replacement) {
  std::string result;
  for (const char c : text) result += c == wanted ? replacement : std::string_view(&c, 1);
  return result;
}

std::string in_quotes(std::string_view text) {
  return concat("\"", replace_all(text, '"', "\"\""), "\"");
}

// A line for each field.
std::string record_text(const Record& record) {
  std::string text;
  for (const auto& [name, field] : record.fields)
    text += concat(text.empty() ? "" : "\n", name, ": ", value_text(field));
  return text;
}

}  // namespace

std::string value_text(const Value& value) {
  if (const auto* text = value.get_if<std::string>()) return *text;
  if (const auto* lambda = value.get_if<Lambda>()) return lambda->syntax->text;
  if (const auto* record = value.get_if<Record>()) return record_text(*record);
  Texts cells;
  if (const auto* row = value.get_if<Texts>()) {
    std::ranges::transform(*row, std::back_inserter(cells), in_quotes);
    return matrix_text(cells, 1, cells.size());
  }
  const Array& a = value.array("what is shown");
  if (!value.is_truth()) return to_text(a);
  for (std::size_t k = 0; k < a.count(); ++k) cells.emplace_back(a.coefficient(k) != 0.0 ? "true" : "false");
  return matrix_text(cells, a.rows(), a.columns());
}

std::string result_line(Format format, std::string_view name, const Value& value) {
  if (format == Format::json)
    return concat("{\"name\": ", json_text(name), ", \"value\": ", to_json(value), "}\n");
  const std::string text =
      value.get_if<std::string>() != nullptr ? in_quotes(value_text(value)) : value_text(value);
  return concat(name, " = ", replace_all(text, '\n', "\n" + std::string(name.size() + 3, ' ')), "\n");
}

std::string message_line(Format format, std::string_view name, const Value& value) {
  return format == Format::json ? result_line(format, name, value) : value_text(value) + "\n";
}

std::string error_report(Format format, std::string_view source_name, const Error& error,
                         const Place& place) {
  if (format == Format::text) {
    return concat(source_name, ":", place.line, ":", place.column, ": ", error.what(), "\n", place.excerpt,
                  "\n");
  }
  return concat("{\"error\": ", json_text(name_of(error.status())),
                ", \"message\": ", json_text(error.what()), ", \"line\": ", place.line,
                ", \"column\": ", place.column, "}\n");
}

}  // namespace sugar
