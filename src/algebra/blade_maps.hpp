// The linear maps that take each basis blade to another, or to its negative: involutions and duals.
#pragma once

#include "algebra/terms.hpp"

namespace sugar {

enum class BladeMap { reverse, main_involution, conjugate, complement, dual, undual };

inline SignedBlade map_blade(const Algebra& algebra, BladeMap map, Mask blade) {
  const Mask all = algebra.pseudoscalar();
  const Mask rest = all ^ blade;
  const auto reverse_sign = [blade] { return (grade_of(blade) & 2) != 0 ? -1 : 1; };
  switch (map) {
    case BladeMap::reverse:
      return {blade, reverse_sign()};
    case BladeMap::main_involution:
      return {blade, parity_sign(blade)};
    case BladeMap::conjugate:
      return {blade, reverse_sign() * parity_sign(blade)};
    default:
      break;
  }
  if (map == BladeMap::complement || algebra.is_degenerate()) {
    return {rest, map == BladeMap::undual ? reorder_sign(blade, rest) : reorder_sign(rest, blade)};
  }
  const Mask dual = algebra.partner(rest);
  const int sign = algebra.product_coefficient(blade, all, dual);
  return {dual, map == BladeMap::undual ? sign * algebra.square(all) : sign};
}

// `out` must be zero on entry.
template <class T>
void map_blades(const Algebra& algebra, BladeMap map, std::span<const T> a, std::span<T> out) {
  const BladeOrder& order = algebra.order();
  for (std::size_t index = 0; index < a.size(); ++index) {
    if (a[index] == T{}) continue;
    const SignedBlade image = map_blade(algebra, map, order.blade(index));
    out[order.index(image.blade)] = with_sign(image.sign, a[index]);
  }
}

}  // namespace sugar
