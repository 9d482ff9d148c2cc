// Shortcuts for one real multivector in a small algebra. Each checks its own condition, and gives nothing
// where the general method must decide: near singularity, and at extreme sizes.
#pragma once

#include <optional>

#include "numeric/engine.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

std::optional<Entries<double>> small_inverse(const Engine& engine, const Entries<double>& a);
std::optional<Entries<double>> small_exponential(const Engine& engine, const Entries<double>& a);
// Of a multiple of a rotor or a motor, in up to three Euclidean dimensions.
std::optional<Entries<double>> motor_logarithm(const Engine& engine, const Entries<double>& a);

}  // namespace sugar::numeric
