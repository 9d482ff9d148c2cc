#pragma once

#include "value/array.hpp"

namespace sugar::gram {

// The blades that products of some given blades of a Gram algebra may have. The vectors in use fall into
// groups that are orthogonal to each other. A product keeps the parity of each group, and where every given
// blade has all of a group or none, so has the product.
class ReachableBlades {
 public:
  ReachableBlades(const Algebra& algebra, std::initializer_list<const Array*> operands);

  // With zeros for all other blades.
  Array kept(const Array& a) const;

 private:
  struct Group {
    Mask vectors;
    bool is_whole;
  };

  // A bit for each group, less what the given blades span.
  Mask remainder(Mask blade) const;
  bool contains(Mask blade) const;

  Mask used_ = 0;
  std::vector<Group> groups_;
  std::vector<Mask> span_;
};

}  // namespace sugar::gram
