// Between rotors or motors and what robotics code holds, in GA(n), PGA and CGA. Matrices act on columns, a
// pose is [rotation, shift; 0, 1], and a quaternion is the row [w x y z].
#pragma once

#include "value/array.hpp"

namespace sugar {

// The motor may have any weight. What is no motor is DOMAIN.
Array quaternion_of(const Array& motor);
Array rotation_matrix_of(const Array& motor);
Array pose_of(const Array& motor);

// Each gives a unit motor. Of the two that a matrix stands for, it is the one whose scalar is not negative.
Array from_quaternion(const AlgebraRef& algebra, const Array& quaternion);
Array from_rotation_matrix(const AlgebraRef& algebra, const Array& matrix);
Array from_pose(const AlgebraRef& algebra, const Array& pose);

}  // namespace sugar
