#include "text/printing.hpp"

#include "algebra/blade_names.hpp"
#include "core/number_text.hpp"

namespace sugar {
namespace {

std::string symbolic_entry_text(const Array& a, std::span<const std::string> coefficients) {
  std::string text = a.is_plain() ? coefficients[0] : "";
  for (std::size_t index = 0; !a.is_plain() && index < coefficients.size(); ++index) {
    if (coefficients[index].empty()) continue;
    text += concat(text.empty() ? "(" : "+(", coefficients[index], ")*",
                   blade_name(a.algebra(), a.algebra().order().blade(index)));
  }
  return text.empty() ? "0" : text;
}

std::string entry_text(const Array& a, std::size_t entry, const SymbolicTexts& texts) {
  if (a.is_symbolic()) return symbolic_entry_text(a, texts.of(a, entry));
  if (a.is_plain()) return number_text(a.coefficient(entry));
  std::string text;
  for_each_term(a, entry, [&](Mask blade, Complex coefficient) {
    text += concat(text.empty() ? "(" : "+(", number_text(coefficient), ")*", blade_name(a.algebra(), blade));
  });
  return text.empty() ? "0" : text;
}

std::string real_latex(double x) {
  std::string text = number_text(x);
  const std::size_t exponent = text.find('e');
  if (exponent == std::string::npos) return text;
  return concat(text.substr(0, exponent), " \\cdot 10^{", std::stoi(text.substr(exponent + 1)), "}");
}

// Appends a term to a sum. A factor of 1 is left out before a name.
void add_latex_term(std::string& sum, double factor, const std::string& name) {
  if (factor == 0) return;
  sum += sum.empty() ? (factor < 0 ? "-" : "") : (factor < 0 ? " - " : " + ");
  if (name.empty() || std::abs(factor) != 1)
    sum += real_latex(std::abs(factor)) + (name.empty() ? "" : "\\,");
  sum += name;
}

std::string number_latex(Complex z) {
  std::string sum;
  add_latex_term(sum, z.real(), "");
  add_latex_term(sum, z.imag(), "i");
  return sum;
}

// Whether it has a plus or a minus between its terms, outside all brackets.
bool is_latex_sum(std::string_view text) {
  int depth = 0;
  for (; !text.empty(); text.remove_prefix(1)) {
    depth += text[0] == '{' || text.starts_with("\\left")    ? 1
             : text[0] == '}' || text.starts_with("\\right") ? -1
                                                             : 0;
    if (depth == 0 && (text.starts_with(" + ") || text.starts_with(" - "))) return true;
  }
  return false;
}

std::string symbolic_entry_latex(const Array& a, std::span<const std::string> coefficients) {
  std::string sum = a.is_plain() ? coefficients[0] : "";
  for (std::size_t index = 0; !a.is_plain() && index < coefficients.size(); ++index) {
    const std::string& text = coefficients[index];
    if (text.empty()) continue;
    const bool is_negative = !is_latex_sum(text) && text[0] == '-';
    const std::string factor =
        is_latex_sum(text) ? concat("\\left(", text, "\\right)") : text.substr(is_negative ? 1 : 0) + "\\,";
    add_latex_term(
        sum, is_negative ? -1 : 1,
        (factor == "1\\," ? "" : factor) + blade_latex(a.algebra(), a.algebra().order().blade(index)));
  }
  return sum.empty() ? "0" : sum;
}

std::string entry_latex(const Array& a, std::size_t entry, const SymbolicTexts& texts) {
  if (a.is_symbolic()) return symbolic_entry_latex(a, texts.of(a, entry));
  std::string sum;
  for_each_term(a, entry, [&](Mask blade, Complex coefficient) {
    const std::string name = blade_latex(a.algebra(), blade);
    if (a.is_plain()) {
      sum = number_latex(coefficient);
    } else if (coefficient.imag() == 0) {
      add_latex_term(sum, coefficient.real(), name);
    } else {
      add_latex_term(sum, 1, concat("\\left(", number_latex(coefficient), "\\right)", name));
    }
  });
  return sum.empty() ? "0" : sum;
}

std::vector<std::string> cells_of(const Array& a, const SymbolicTexts& texts, decltype(entry_text) print) {
  std::vector<std::string> cells;
  cells.reserve(a.count());
  for (std::size_t k = 0; k < a.count(); ++k) cells.push_back(print(a, k, texts));
  return cells;
}

// Each cell but the last of its row is followed by `between`, and padded to the width of its column.
std::string table(const std::vector<std::string>& cells, std::size_t columns, std::string_view between,
                  std::string_view row_end) {
  std::vector<std::size_t> widths(columns);
  for (std::size_t k = 0; k < cells.size(); ++k)
    widths[k % columns] = std::max(widths[k % columns], cells[k].size());
  std::string text;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    text += cells[k];
    if ((k + 1) % columns != 0) {
      text.append(between).append(widths[k % columns] - cells[k].size(), ' ');
    } else if (k + 1 < cells.size()) {
      text += row_end;
    }
  }
  return text;
}

}  // namespace

std::string matrix_text(const std::vector<std::string>& cells, std::size_t rows, std::size_t columns) {
  if (cells.empty()) return rows + columns == 0 ? "[]" : concat("zeros(", rows, ",", columns, ")");
  return cells.size() == 1 ? cells[0] : "[" + table(cells, columns, ", ", ";\n ") + "]";
}

std::string array_text(const Array& a, const SymbolicTexts& texts) {
  return matrix_text(cells_of(a, texts, entry_text), a.rows(), a.columns());
}

std::string to_text(const Array& a) {
  const SymbolicTexts texts(std::array{&a}, Notation::script);
  return texts.assignments() + array_text(a, texts);
}

std::string to_latex(const Array& a) {
  const SymbolicTexts texts(std::array{&a}, Notation::latex);
  std::string value = table(cells_of(a, texts, entry_latex), a.columns(), " & ", " \\\\\n");
  if (!a.is_single()) value = "\\begin{bmatrix}\n" + value + "\n\\end{bmatrix}";
  if (texts.where().empty()) return value;
  std::string lines = "\\begin{aligned}\n";
  for (const auto& [name, formula] : texts.where()) lines += concat(name, " &= ", formula, " \\\\\n");
  return concat(lines, "& ", value, "\n\\end{aligned}");
}

}  // namespace sugar
