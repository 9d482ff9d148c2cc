/* Points of the conformal model. Any other algebra is ARGUMENT. */
#ifndef SUGAR_GEOMETRY_H
#define SUGAR_GEOMETRY_H

#include <sugar/mat.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The point n0 + x + x^2/2 ni of a base vector x. In CGA(2), e1 + e2 gives n0 + e1 + e2 + ni. */
sugar_status sugar_mv_push(const sugar_mv* a, sugar_mv** out);
/* The base vector of a point of any weight. */
sugar_status sugar_mv_pull(const sugar_mv* a, sugar_mv** out);
/* Of each entry. */
sugar_status sugar_mat_push(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_pull(const sugar_mat* a, sugar_mat** out);

#ifdef __cplusplus
}
#endif
#endif
