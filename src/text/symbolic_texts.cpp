#include "text/symbolic_texts.hpp"

#include "symbolic/backend.hpp"

namespace sugar {

SymbolicTexts::SymbolicTexts(std::span<const Array* const> arrays, Notation notation,
                             const NameTest& is_taken) {
  symbolic::Scalars all;
  for (const Array* a : arrays) {
    if (a->is_symbolic() && starts_.emplace(a, all.size()).second)
      all.insert(all.end(), a->symbolic().all().begin(), a->symbolic().all().end());
  }
  if (!all.empty()) listing_ = symbolic::backend().listing(all, notation, is_taken);
}

std::string SymbolicTexts::assignments() const {
  std::string lines;
  for (const auto& [name, formula] : where()) lines.append(name).append(" = ").append(formula).append(";\n");
  return lines;
}

}  // namespace sugar
