// A conformal blade is n0^A + B + n0^C^ni + D^ni, with A to D in the base space. A change of the unit of
// length scales B and C once, D twice, and A not at all; so sizes are compared only in ways that no unit
// changes.
#pragma once

#include "geometry/model.hpp"

namespace sugar {

struct BladeParts {
  enum class Family {
    round,      // A is not 0
    flat,       // C leads
    dual_flat,  // B leads: the other reading is flat
    direction,  // D alone
  };

  // Of a blade or of its undual, divided by its weight. In PGA that is e^C + D, for the null vector e.
  // DOMAIN if it is no blade.
  static BladeParts of(const Model& model, const Array& given, bool is_dual);

  Array a, b, c, d;
  int grade;
  Family family;
};

}  // namespace sugar
