// Values as text that reads back equal, and as LaTeX.
#pragma once

#include <string>
#include <vector>

#include "text/symbolic_texts.hpp"

namespace sugar {

// "(3)*e0+(-5)*e3", or a matrix in brackets with its columns aligned. A large symbolic value comes after
// assignments to the names that it uses.
std::string to_text(const Array& a);
std::string to_latex(const Array& a);
// Without those assignments.
std::string array_text(const Array& a, const SymbolicTexts& texts);

// Cells along the rows, as a matrix in brackets.
std::string matrix_text(const std::vector<std::string>& cells, std::size_t rows, std::size_t columns);

// Calls visit(blade, coefficient) for each term of one entry that is not zero.
template <class Visit>
void for_each_term(const Array& a, std::size_t entry, Visit visit) {
  a.visit([&](const auto& entries) {
    const auto coefficients = entries.entry(entry);
    for (std::size_t index = 0; index < coefficients.size(); ++index) {
      if (coefficients[index] != 0.0) visit(a.algebra().order().blade(index), Complex(coefficients[index]));
    }
  });
}

}  // namespace sugar
