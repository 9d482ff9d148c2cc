// Points of the conformal model.
#include "geometry/conformal_points.hpp"
#include "text/builtins/builtin.hpp"

namespace sugar {
namespace {

constexpr auto kBuiltins = std::to_array<Builtin>({
    {"push", 1, 1, of_multivectors<push>, "push(x)",
     "The conformal point n0 + x + x^2/2*ni of a base vector x."},
    {"pull", 1, 1, of_multivectors<pull>, "pull(P)", "The base vector of a conformal point of any weight."},
});

}  // namespace

Topic geometry_builtins() {
  return {"geometry", kBuiltins};
}

}  // namespace sugar
