#include "geometry/model.hpp"

#include "geometry/judging.hpp"
#include "value/making.hpp"
#include "value/promotion.hpp"
#include "value/slices.hpp"

namespace sugar {
namespace {

int kind_of(const Signature& signature) {
  if (signature.gram) return 0;
  if (signature.conformal) return Model::conformal;
  return signature.r == 0 ? Model::plain : signature.r == 1 ? Model::projective : 0;
}

std::string_view algebras_of(int kinds) {
  if (kinds == Model::conformal) return "a conformal algebra, such as CGA(3)";
  return (kinds & Model::plain) != 0 ? "an algebra such as GA([3,0,0]), GA([3,0,1]) or CGA(3)"
                                     : "a conformal or projective algebra, such as CGA(3) or GA([3,0,1])";
}

}  // namespace

Model::Model(std::string_view name, AlgebraRef algebra, int kinds)
    : name_(name), algebra_(std::move(algebra)) {
  if (!algebra_) fail(Status::argument, name, " needs ", algebras_of(kinds), "; choose one first");
  const Signature& signature = algebra_->algebra().signature();
  if ((kind_of(signature) & kinds) == 0)
    fail(Status::argument, name, " needs ", algebras_of(kinds), ", not ", signature_text(signature));
  kind_ = static_cast<Kind>(kind_of(signature));
  dimension_ = signature.p + signature.q + (is(conformal) ? signature.r : 0);
}

Model Model::euclidean(std::string_view name, AlgebraRef algebra, int kinds) {
  Model model(name, std::move(algebra), kinds);
  const Signature& signature = model.algebra().signature();
  if (signature.p == 0 || model.dimension() != static_cast<std::size_t>(signature.p))
    fail(Status::argument, name, " needs a Euclidean space, which that of ", signature_text(signature),
         " is not");
  return model;
}

Array Model::axis(std::size_t k) const {
  return basis_blade(algebra_, {bit(first_axis() + static_cast<int>(k)), 1});
}

Array Model::origin() const {
  return basis_blade(algebra_, {is(conformal) ? algebra().n0() : algebra().null_vectors(), 1});
}

Array Model::infinity() const {
  return basis_blade(
      algebra_, is(conformal) ? SignedBlade{algebra().ni(), 1} : SignedBlade{algebra().null_vectors(), -1});
}

Array Model::vector(const Array& x) const {
  const Array zero = zeros(common_algebra(algebra_, x.algebra_ref()), 1, 1);
  const auto axes = BladeSelection::of_range(zero, 1 + first_axis(), dimension_);
  if (x.is_plain()) {
    if (x.count() != dimension_ || std::min(x.rows(), x.columns()) > 1) {
      fail(Status::argument, name_, " takes ", counted(dimension_, "coordinate"), " in ",
           signature_text(algebra().signature()), ", not ", x.shape());
    }
    return replace_coefficients(zero, axes, x);
  }
  require_one(name_, x);
  Array part = select_part(x, axes);
  if (!is_nearly_all(part, x))
    fail(Status::domain, name_, " takes a vector of the base space, with no added vector or other grade");
  return part;
}

Array Model::row(const Array& x) const {
  return select_coefficients(x, BladeSelection::of_range(x, 1 + first_axis(), dimension_));
}

std::vector<std::size_t> Model::indices_with(Mask added) const {
  const BladeOrder& order = algebra().order();
  std::vector<std::size_t> indices;
  for_each_subset(low_bits(static_cast<int>(dimension_)) << first_axis(),
                  [&](Mask base) { indices.push_back(order.index(base | added)); });
  return indices;
}

Array Model::terms_with(const Array& x, Mask added) const {
  return select_part(x, BladeSelection::of_indices(x, indices_with(added)));
}

Array Model::cofactor(const Array& x, Mask added) const {
  return replace_coefficients(zeros(algebra_, 1, 1), BladeSelection::of_indices(x, indices_with(0)),
                              select_coefficients(x, BladeSelection::of_indices(x, indices_with(added))));
}

}  // namespace sugar
