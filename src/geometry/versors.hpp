// Rotations, translations and dilations. Angles, distances and factors are real scalars.
#pragma once

#include "value/array.hpp"

namespace sugar {

// These act as R X ~R. A shift is a base vector, or its plain coordinates in `algebra`. Several angles give
// a rotor each.
Array rotor(const Array& angle, const Array& plane);
Array translator(const AlgebraRef& algebra, const Array& shift);
Array dilator(const AlgebraRef& algebra, const Array& factor);

// The toolbox's helpers, which act as ~R X R.
Array make_rotation(const Array& angle, const Array& plane);
Array make_translation(const AlgebraRef& algebra, const Array& distance, const Array& direction);
Array make_dilation(const AlgebraRef& algebra, const Array& logarithm);
Array make_inversion(const Array& sphere);

}  // namespace sugar
