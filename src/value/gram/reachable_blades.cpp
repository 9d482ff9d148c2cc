#include "value/gram/reachable_blades.hpp"

#include "algebra/gram.hpp"
#include "value/promotion.hpp"

namespace sugar::gram {

ReachableBlades::ReachableBlades(const Algebra& algebra, std::initializer_list<const Array*> operands) {
  std::vector<Mask> blades;
  for (const Array* operand : operands) {
    operand->visit_any([&]<class T>(const Entries<T>& entries) {
      for (std::size_t k = 0; k < entries.all().size(); ++k) {
        if (entries.all()[k] != T{}) used_ |= blades.emplace_back(algebra.order().blade(k % entries.width()));
      }
    });
  }
  for (Mask rest = used_; rest != 0; rest ^= groups_.back().vectors) {
    const Mask group = algebra.gram()->linked_vectors(rest);
    const auto all_or_none = [group](Mask blade) { return (blade & group) == 0 || (blade & group) == group; };
    groups_.push_back({group, std::ranges::all_of(blades, all_or_none)});
  }
  for (const Mask blade : blades) {
    if (const Mask rest = remainder(blade); rest != 0) span_.push_back(rest);
  }
}

Mask ReachableBlades::remainder(Mask blade) const {
  Mask bits = 0;
  for (const auto [vectors, is_whole] : groups_)
    bits = 2 * bits + ((is_whole ? (blade & vectors) != 0 : is_odd(blade & vectors)) ? 1 : 0);
  for (const Mask known : span_) bits = std::min(bits, bits ^ known);
  return bits;
}

bool ReachableBlades::contains(Mask blade) const {
  const auto is_broken = [blade](const Group& group) {
    return group.is_whole && (blade & group.vectors) != 0 && (blade & group.vectors) != group.vectors;
  };
  return (blade & ~used_) == 0 && std::ranges::none_of(groups_, is_broken) && remainder(blade) == 0;
}

Array ReachableBlades::kept(const Array& a) const {
  const BladeOrder& order = a.algebra().order();
  return rearrange_entries(a, [&](auto entry, auto out) {
    for (std::size_t k = 0; k < entry.size(); ++k) {
      if (contains(order.blade(k))) out[k] = entry[k];
    }
  });
}

}  // namespace sugar::gram
