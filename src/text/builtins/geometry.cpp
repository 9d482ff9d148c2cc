// Points, objects and motions in CGA and PGA.
#include "geometry/points.hpp"
#include "geometry/poses.hpp"
#include "geometry/versors.hpp"
#include "text/builtins/builtin.hpp"
#include "text/shape_record.hpp"

namespace sugar {
namespace {

// A multivector argument brings its own algebra.
template <Array (*Function)(const AlgebraRef&, const Array&)>
Value in_current_algebra(Call& call) {
  const Array& a = call.array(0);
  return Function(a.is_plain() ? call.current_algebra() : a.algebra_ref(), a);
}

Value describe_blade(Call& call) {
  const auto reading = call.size() == 2 ? reading_named(call.text(1)) : Reading::automatic;
  if (!reading) fail(Status::argument, call.role(1), R"( must be "outer" or "dual")");
  return Value(record_of(shape_of(call.multivectors(0), *reading)));
}

Value translation_along(Call& call) {
  return make_translation(call.current_algebra(), call.array(0), call.array(1));
}

constexpr auto kGeometryBuiltins = std::to_array<Builtin>({
    {"push", 1, 1, of_multivectors<push>, "push(x)",
     "The conformal point n0 + x + x^2/2*ni of a base vector x."},
    {"pull", 1, 1, of_multivectors<pull>, "pull(P)", "The base vector of a conformal point of any weight."},
    {"point", 1, 1, in_current_algebra<make_point>, "point([x,y,z])",
     "The point of CGA or PGA at these coordinates, or at a base vector. Several rows give a column."},
    {"coordinates", 1, 1, of_multivectors<coordinates>, "coordinates(P)",
     "The row of a point of any weight. Several points give a row each."},
    {"info", 1, 2, describe_blade, R"(info(X), info(X, "outer") or info(X, "dual"))",
     "What a blade of CGA or PGA is: a record of Object, Type, Representation, dimension and, where they\n"
     "apply, real, center, radius, point, direction, normal, n, P1, P2 and attitude."},
    {"rotor", 2, 2, of_two_arrays<rotor>, "rotor(angle, B)",
     "exp(-angle/2*normalize(B)). R*X*~R turns X in the plane B; rotor(pi/2, e12) takes e1 to e2."},
    {"translator", 1, 1, in_current_algebra<translator>, "translator(t) or translator([x,y,z])",
     "T*X*~T moves X by t."},
    {"dilator", 1, 1, in_current_algebra<dilator>, "dilator(k)", "D*X*~D scales X by k about the origin."},
    {"make_rotation", 2, 2, of_two_arrays<make_rotation>, "make_rotation(angle, B)",
     "The reverse of rotor(angle, B). It acts as ~R*X*R."},
    {"make_translation", 2, 2, translation_along, "make_translation(d, v)",
     "~T*X*T moves X by the distance d along v."},
    {"make_dilation", 1, 1, in_current_algebra<make_dilation>, "make_dilation(a)",
     "exp(-a/2*n0ni). ~D*X*D scales X by exp(a)."},
    {"make_inversion", 1, 1, of_multivectors<make_inversion>, "make_inversion(S)",
     "normalize(S). V*X*V reflects X in the sphere or plane S."},
    {"make_inverssion", 1, 1, of_multivectors<make_inversion>, "make_inverssion(S)",
     "The toolbox's old spelling of make_inversion."},
    {"quaternion", 1, 1, of_multivectors<quaternion_of>, "quaternion(R)",
     "The unit quaternion [w x y z] of a rotor, or of a motor's rotation."},
    {"rotation_matrix", 1, 1, of_multivectors<rotation_matrix_of>, "rotation_matrix(R)",
     "The matrix, acting on columns, of a rotor or of a motor's rotation."},
    {"pose", 1, 1, of_multivectors<pose_of>, "pose(M)", "The matrix [rotation, shift; 0 0 0 1] of a motor."},
    {"from_quaternion", 1, 1, in_current_algebra<from_quaternion>, "from_quaternion([w x y z])",
     "The unit rotor of a quaternion."},
    {"from_rotation_matrix", 1, 1, in_current_algebra<from_rotation_matrix>, "from_rotation_matrix(Q)",
     "The unit rotor of a rotation matrix."},
    {"from_pose", 1, 1, in_current_algebra<from_pose>, "from_pose(T)",
     "The unit motor of the matrix [rotation, shift; 0 0 0 1]."},
});

}  // namespace

Topic geometry_builtins() {
  return {"geometry", kGeometryBuiltins};
}

}  // namespace sugar
