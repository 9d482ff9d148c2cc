#pragma once

#include <map>

#include "symbolic/vocabulary.hpp"
#include "value/array.hpp"

namespace sugar {

using symbolic::NameTest;
using symbolic::Notation;

// The coefficients of the symbolic arrays in one result, as text. Large ones share their assignments.
class SymbolicTexts {
 public:
  // Numeric arrays are passed over. The names of the assignments are not taken.
  SymbolicTexts(std::span<const Array* const> arrays, Notation notation, const NameTest& is_taken = {});

  // Empty for a coefficient that is 0.
  std::span<const std::string> of(const Array& a, std::size_t entry) const {
    return std::span(listing_.texts).subspan(starts_.at(&a) + entry * a.algebra().size(), a.algebra().size());
  }
  // Names and their formulas, in order.
  const auto& where() const { return listing_.where; }
  // "t1 = a*b;" and so on, each on its line.
  std::string assignments() const;

 private:
  std::map<const Array*, std::size_t> starts_;
  symbolic::Listing listing_;
};

}  // namespace sugar
