#include "value/batch.hpp"

#include "handles.hpp"

using namespace sugar;
using namespace sugar::capi;

sugar_status sugar_batch_mul(const sugar_algebra* algebra, const double* a, const double* b, double* out,
                             size_t count) {
  return guarded([&] {
    multiply_batch(*SUGAR_VALUE(algebra), required(a, count, "a").data(), required(b, count, "b").data(),
                   required(out, count, "out").data(), count);
  });
}
