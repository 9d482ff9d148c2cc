#include "text/printing.hpp"

#include "algebra/blade_names.hpp"
#include "core/number_text.hpp"

namespace sugar {
namespace {

std::string entry_text(const Array& a, std::size_t entry) {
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

std::string entry_latex(const Array& a, std::size_t entry) {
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

std::vector<std::string> cells_of(const Array& a, std::string (*print)(const Array&, std::size_t)) {
  std::vector<std::string> cells;
  cells.reserve(a.count());
  for (std::size_t k = 0; k < a.count(); ++k) cells.push_back(print(a, k));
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

std::string to_text(const Array& a) {
  return matrix_text(cells_of(a, entry_text), a.rows(), a.columns());
}

std::string to_latex(const Array& a) {
  if (a.is_single()) return entry_latex(a, 0);
  return "\\begin{bmatrix}\n" + table(cells_of(a, entry_latex), a.columns(), " & ", " \\\\\n") +
         "\n\\end{bmatrix}";
}

}  // namespace sugar
