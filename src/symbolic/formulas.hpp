// Coefficients as the texts of a saved file, and back. docs/saved-files.md fixes their grammar for good, so
// it has a reader of its own, which does not change with the script language and can run no command.
#pragma once

#include "symbolic/scalar.hpp"
#include "symbolic/vocabulary.hpp"

namespace sugar::symbolic {

struct Formulas {
  struct Symbol {
    std::string name;
    Assumption assumption;
    // What the texts call it: its name, unless an earlier symbol has that name under another assumption.
    std::string alias;
  };

  std::vector<Symbol> symbols;
  // What the texts call the variable of sums over roots; empty if there are none.
  std::string root_variable;
  // Names and texts. Each may use those before it.
  std::vector<std::pair<std::string, std::string>> parts;
  std::vector<std::string> texts;
};

Formulas to_formulas(Coefficients a);
// SYNTAX for a text outside the grammar. The caller has checked the symbols' names.
Scalars from_formulas(const Formulas& formulas);

}  // namespace sugar::symbolic
