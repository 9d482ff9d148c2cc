// Separates the clusters of a block by a similarity (Bavely and Stewart, 1979), layer by layer.
#pragma once

#include "numeric/blocks/block.hpp"
#include "numeric/functions/clusters.hpp"

namespace sugar::numeric {

// body = q t q*
struct SchurForm {
  explicit SchurForm(const Block<Complex>& a);

  Block<Complex> t;
  Block<Complex> q;
};

// a = v x d inv(x) inv(v), where d is block diagonal, v has only a body, and the body of x is the identity.
class BlockDiagonalForm {
 public:
  BlockDiagonalForm(const Block<Complex>& a, SchurForm schur, const List<Cluster>& clusters);

  // The diagonal block of one cluster.
  Block<Complex> part(std::size_t cluster) const;
  // How much the similarity magnifies an error in that block.
  double condition(std::size_t cluster) const;
  // The rounding in each layer of d, from the layer norms of a.
  LayerNorms noise(const LayerNorms& sizes) const;

  // The block that has these diagonal blocks in place of d's.
  Block<Complex> assemble(const List<Block<Complex>>& parts) const;

 private:
  std::size_t size(std::size_t cluster) const { return starts_[cluster + 1] - starts_[cluster]; }
  void separate_body(const SchurForm& schur);
  void separate_layers(const Block<Complex>& a);

  List<std::size_t> starts_;  // of each cluster, and the end of the last
  Block<Complex> v_;
  Block<Complex> v_inverse_;
  Block<Complex> x_;
  Block<Complex> d_;
};

}  // namespace sugar::numeric
