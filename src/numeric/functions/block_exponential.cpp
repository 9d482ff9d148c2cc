#include "numeric/functions/block_exponential.hpp"

#include "numeric/blocks/block_product.hpp"
#include "numeric/functions/scaling_and_squaring.hpp"

namespace sugar::numeric {

template <class S>
S exponentiate(S shift, Blocks<S>& blocks) {
  // With no squaring ahead the constant term stays apart, and the small terms keep their digits.
  const bool without_constant = largest_body_norm(blocks) <= 1;
  for (Block<S>& block : blocks) {
    Block<S> square = multiply(block, block);
    block = scale_and_square(shift, std::move(block), std::move(square), without_constant);
  }
  return without_constant ? std::exp(shift) : S{};
}

template double exponentiate(double, Blocks<double>&);
template Complex exponentiate(Complex, Blocks<Complex>&);

}  // namespace sugar::numeric
