/* Operations on many multivectors in the caller's own arrays. */
#ifndef SUGAR_BATCH_H
#define SUGAR_BATCH_H

#include <sugar/algebra.h>

#ifdef __cplusplus
extern "C" {
#endif

/* `count` products of dense multivectors that are stored one after another. `out` may be a or b. */
sugar_status sugar_batch_mul(const sugar_algebra* algebra, const double* a, const double* b, double* out,
                             size_t count);

#ifdef __cplusplus
}
#endif
#endif
