#include "value/batch.hpp"

#include "numeric/product.hpp"
#include "value/making.hpp"

namespace sugar {

void multiply_batch(const Engine& engine, const double* a, const double* b, double* out, std::size_t count) {
  const std::size_t width = engine.algebra().size();
  if (count > std::numeric_limits<std::ptrdiff_t>::max() / sizeof(double) / width) {
    fail(Status::argument, "no array holds ", count, " multivectors of ", width, " coefficients");
  }
  const std::span<const double> left(a, count * width);
  const std::span<const double> right(b, count * width);
  require_finite_input(left);
  require_finite_input(right);
  numeric::Buffer<double> products(count * width, numeric::Fill::none);
  for (std::size_t k = 0; k < count; ++k) {
    const std::span<double> product = products.span().subspan(k * width, width);
    numeric::multiply(engine, left.subspan(k * width, width), right.subspan(k * width, width), product);
    if (!numeric::all_finite(product)) {
      fail(Status::overflow, "the product at index ", k, " is too large for double precision");
    }
  }
  std::ranges::copy(products.span(), out);
}

}  // namespace sugar
