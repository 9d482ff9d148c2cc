#pragma once

#include <initializer_list>

#include "algebra/generated_blades.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

// Zeroes the blades of `result` that no product of the operands' blades has.
template <class T, class U>
void clear_foreign_blades(const Algebra& algebra, std::initializer_list<const Entries<T>*> operands,
                          Entries<U>& result) {
  const auto vectors = (*operands.begin())->entry(0).subspan(1, algebra.vectors());
  if (std::ranges::find(vectors, T{}) == vectors.end()) return;

  const BladeOrder& order = algebra.order();
  const auto blade_at = [&](std::size_t k) { return order.blade(k & algebra.pseudoscalar()); };
  GeneratedBlades generated(algebra);
  for (const Entries<T>* operand : operands) {
    for (std::size_t k = 0; k < operand->all().size(); ++k) {
      if (operand->all()[k] != T{}) generated.add(blade_at(k));
    }
  }
  for (std::size_t k = 0; k < result.all().size(); ++k) {
    if (result.all()[k] != U{} && !generated.contains(blade_at(k))) result.all()[k] = U{};
  }
}

}  // namespace sugar::numeric
