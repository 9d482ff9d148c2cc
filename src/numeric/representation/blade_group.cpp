#include "numeric/representation/blade_group.hpp"

#include <algorithm>
#include <optional>

namespace sugar::numeric {
namespace {

bool anticommute(Mask a, Mask b) {
  return (is_odd(a) && is_odd(b)) != is_odd(a & b);
}

// Of a, b and their product, either one squares to -1 or all three do, as quaternions.
void prefer_positive_squares(Mask& a, Mask& b, Mask negative) {
  const bool a_is_negative = product_sign(a, a, negative) < 0;
  const bool b_is_negative = product_sign(b, b, negative) < 0;
  if (a_is_negative && !b_is_negative) a ^= b;
  if (b_is_negative && !a_is_negative) b ^= a;
}

}  // namespace

void BladeGroup::add(Mask blade) {
  while (blade != 0) {
    Mask& generator = by_width_[std::bit_width(blade)];
    if (generator == 0) {
      generator = blade;
      ++rank_;
    }
    blade ^= generator;
  }
}

List<Mask> BladeGroup::generators() const {
  List<Mask> generators;
  std::ranges::copy_if(by_width_, std::back_inserter(generators), [](Mask blade) { return blade != 0; });
  return generators;
}

PauliGenerators pauli_generators(const BladeGroup& group, Mask negative_vectors) {
  const auto is_negative = [&](Mask blade) { return product_sign(blade, blade, negative_vectors) < 0; };
  PauliGenerators result;
  std::optional<std::size_t> quaternions;
  List<Mask> rest = group.generators();
  while (!rest.empty()) {
    Mask x = rest.back();
    rest.pop_back();
    const auto partner = std::ranges::find_if(rest, [x](Mask other) { return anticommute(x, other); });
    if (partner == rest.end()) {
      result.central.push_back(x);
      continue;
    }
    Mask z = *partner;
    rest.erase(partner);
    for (Mask& other : rest) other ^= (anticommute(other, z) ? x : 0) ^ (anticommute(other, x) ? z : 0);

    prefer_positive_squares(x, z, negative_vectors);
    if (is_negative(x) && quaternions) {
      // Two commuting copies of the quaternions make the real 4 x 4 matrices.
      result.x[*quaternions] ^= x;
      z ^= result.z[*quaternions];
      prefer_positive_squares(result.x[*quaternions], result.z[*quaternions], negative_vectors);
      prefer_positive_squares(x, z, negative_vectors);
      quaternions.reset();
    } else if (is_negative(x)) {
      quaternions = result.x.size();
    }
    result.x.push_back(x);
    result.z.push_back(z);
  }
  if (quaternions) {
    std::swap(result.x[*quaternions], result.x.back());
    std::swap(result.z[*quaternions], result.z.back());
  }
  result.ends_in_quaternions = quaternions.has_value();
  std::ranges::sort(result.central, {}, [&](Mask blade) { return std::pair(is_negative(blade), blade); });
  return result;
}

}  // namespace sugar::numeric
