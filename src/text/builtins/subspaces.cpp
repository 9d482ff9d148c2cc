// Linear maps, blades as subspaces, and the planes of bivectors and rotors.
#include "geometry/subspaces.hpp"

#include "geometry/frames.hpp"
#include "geometry/rotor_log.hpp"
#include "geometry/split.hpp"
#include "text/builtins/builtin.hpp"
#include "value/outermorphism.hpp"

namespace sugar {
namespace {

Value inner_products(Call& call) {
  return gram_matrix(call.multivectors(0).algebra_ref());
}

Value extend_map(Call& call) {
  return outermorphism(call.plain(0), call.multivectors(1));
}

Value test_blade(Call& call) {
  return Value::truth(is_blade(call.array(0), call.size() == 2 ? call.number(1) : kBladeTolerance));
}

constexpr auto kSubspaceBuiltins = std::to_array<Builtin>({
    {"gram", 1, 1, inner_products, "gram(A)", "The matrix of inner products of the vectors of A's algebra."},
    {"outermorphism", 2, 2, extend_map, "outermorphism(F, A)",
     "Extends a linear map to blades by the outer product. Column k of F is the image of vector k."},
    {"isblade", 1, 2, test_blade, "isblade(A) or isblade(A, tol)",
     "Whether A is an outer product of vectors, or a scalar, to a relative tol (1e-10). 0 is no blade."},
    {"factorize", 1, 1, of_multivectors<factorize>, "factorize(A)",
     "A row of vectors whose outer product is the blade A."},
    {"meet", 2, 2, of_two_arrays<meet>, "meet(A, B)",
     "The largest subspace that lies in both blades, up to scale."},
    {"join", 2, 2, of_two_arrays<join>, "join(A, B)",
     "The smallest subspace that holds both blades, up to scale."},
    {"split", 1, 1, of_multivectors<split>, "split(B)",
     "The row of commuting simple bivectors that sum to B, by falling magnitude of their squares."},
    {"rotor_log", 1, 1, of_multivectors<rotor_log>, "rotor_log(R)",
     "A real bivector whose exp is the rotor R, also where log(R) is not one."},
});

}  // namespace

Topic subspace_builtins() {
  return {"subspaces", kSubspaceBuiltins};
}

}  // namespace sugar
