#include "numeric/blocks/block_solve.hpp"

#include "numeric/blocks/block_product.hpp"
#include "numeric/kernels/gauss_jordan.hpp"
#include "numeric/tuning.hpp"

namespace sugar::numeric {
namespace {

// Layer k of a x = b involves only the layers of x below k, so each follows from one solve with the body.
template <class S, class SolveBody>
void substitute_layers(const Block<S>& a, Block<S>& b, SolveBody solve_body) {
  const UsedLayers used(a);
  used.require_affordable(static_cast<double>(a.rows() * a.rows() * b.columns()));
  UsedLayers solved(b.layers());
  for (Mask layer = 0; layer < b.layers(); ++layer) {
    used.for_each_factoring(layer, solved, [&](Mask left, Mask right, int sign) {
      lapack::multiply(-sign, a.layer(left), b.layer(right), 1, b.layer(layer));
    });
    if (b.is_zero(layer)) continue;
    solve_body(b.layer(layer));
    solved.add(layer);
  }
}

// The norm is that of the whole sum: a block of side 1 is singular only beside the others.
bool is_well_posed(double norm, double inverse_norm) {
  return norm * inverse_norm * tuning::kBlockRounding < 1;
}

template <class S>
bool invert_body(Block<S>& a) {
  if constexpr (!kIsComplex<S>) {
    if (a.rows() <= kLargestGaussJordanSide) return gauss_jordan_inverse(a.body().data, a.rows());
  }
  lapack::Lu<S> lu(a.body());
  if (!lu.has_zero_pivot()) lu.invert();
  return !lu.has_zero_pivot();
}

// From a block whose body alone has been inverted.
template <class S>
void extend_inverse(Block<S>& a) {
  auto inverse = Block<S>::identity(a.rows(), a.nulls());
  Block<S> product(a.rows(), a.rows(), 0, Fill::none);
  substitute_layers(a, inverse, [&](View<S> layer) {
    const bool is_identity = layer.data == inverse.body().data;
    if (!is_identity) lapack::multiply(1, a.body(), layer, 0, product.body());
    copy(is_identity ? a.body() : product.body(), layer);
  });
  a = std::move(inverse);
}

}  // namespace

template <class S>
bool solve_in_place(Blocks<S>& a, Blocks<S>& b) {
  const double norm = largest_body_norm(a);
  for (std::size_t k = 0; k < a.size(); ++k) {
    const lapack::Lu<S> lu(a[k].body());
    if (lu.has_zero_pivot() || !is_well_posed(norm, lu.inverse_norm())) return false;
    substitute_layers(a[k], b[k], [&lu](View<S> layer) { lu.solve(layer); });
  }
  return true;
}

template <class S>
bool invert_in_place(Blocks<S>& a) {
  const double norm = largest_body_norm(a);
  for (Block<S>& block : a) {
    if (!invert_body(block)) return false;
    if (block.nulls() > 0) extend_inverse(block);
  }
  return is_well_posed(norm, largest_body_norm(a));
}

template <class S>
void solve_unipotent(const Block<S>& a, Block<S>& b) {
  substitute_layers(a, b, [](View<S> /*layer*/) {});
}

template bool invert_in_place(Blocks<double>&);
template bool invert_in_place(Blocks<Complex>&);
template bool solve_in_place(Blocks<double>&, Blocks<double>&);
template bool solve_in_place(Blocks<Complex>&, Blocks<Complex>&);
template void solve_unipotent(const Block<double>&, Block<double>&);
template void solve_unipotent(const Block<Complex>&, Block<Complex>&);

}  // namespace sugar::numeric
