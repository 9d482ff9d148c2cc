#include "numeric/engine.hpp"

#include "algebra/gram.hpp"
#include "numeric/kernels/small_product.hpp"
#include "numeric/representation/spinor_map.hpp"

namespace sugar::numeric {

Engine::Engine(const Signature& signature, Method method) : algebra_(signature), method_(method) {}

Engine::~Engine() = default;

const SmallProductTable& Engine::small_product_table() const {
  return small_product_table_.get(algebra_);
}

const SpinorMap& Engine::spinor_map() const {
  return spinor_map_.get(algebra_);
}

const Engine& Engine::base() const {
  const Signature& signature = algebra_.signature();
  return base_.get(Signature{signature.p, signature.q, signature.r}, method_);
}

const Engine& Engine::standard() const {
  const Gram& gram = *algebra_.gram();
  return standard_.get(Signature{gram.positive(), gram.negative(), gram.null(), gram.has_null_pair()},
                       method_);
}

const Engine& Engine::euclidean() const {
  return euclidean_.get(Signature{algebra_.vectors()}, method_);
}

}  // namespace sugar::numeric
