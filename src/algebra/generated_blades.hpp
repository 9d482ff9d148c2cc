#pragma once

#include "algebra/algebra.hpp"
#include "core/scratch.hpp"

namespace sugar {

// The blades that occur in products of some given blades. An inverse or a function of an element has no
// others, so whatever rounding leaves there can be set to zero.
class GeneratedBlades {
 public:
  explicit GeneratedBlades(const Algebra& algebra);

  void add(Mask blade);
  bool contains(Mask blade) const { return contained_[blade]; }

 private:
  void add_products(Mask blade, Mask generator);

  const Algebra& algebra_;
  List<bool> contained_;
  List<Mask> blades_;
  List<Mask> generators_;
};

}  // namespace sugar
