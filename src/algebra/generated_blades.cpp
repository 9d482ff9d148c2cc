#include "algebra/generated_blades.hpp"

namespace sugar {

GeneratedBlades::GeneratedBlades(const Algebra& algebra)
    : algebra_(algebra), contained_(algebra.size()), blades_{0} {
  contained_[0] = true;
}

void GeneratedBlades::add(Mask blade) {
  if (contains(blade)) return;
  generators_.push_back(blade);
  const std::size_t closed = blades_.size();
  for (std::size_t k = 0; k < closed; ++k) add_products(blades_[k], blade);
  for (std::size_t k = closed; k < blades_.size(); ++k) {
    for (const Mask generator : generators_) add_products(blades_[k], generator);
  }
}

void GeneratedBlades::add_products(Mask blade, Mask generator) {
  algebra_.multiply_blades(blade, generator, [this](Mask product, int /*sign*/) {
    if (contains(product)) return;
    contained_[product] = true;
    blades_.push_back(product);
  });
}

}  // namespace sugar
