/* Derivatives of multivector fields in flat coordinates. On a matrix they act entry by entry.
 *
 * The coordinates are different symbols, one for each vector of the algebra; another count is MISMATCH. A
 * degenerate algebra has no reciprocal basis, and is DOMAIN.
 */
#ifndef SUGAR_FIELDS_H
#define SUGAR_FIELDS_H

#include <sugar/expr.h>
#include <sugar/mat.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The sum of e^i da/dx_i over the reciprocal basis. */
sugar_status sugar_mv_grad(const sugar_mv* a, sugar_expr* const* coordinates, size_t count, sugar_mv** out);
sugar_status sugar_mat_grad(const sugar_mat* a, sugar_expr* const* coordinates, size_t count,
                            sugar_mat** out);
/* Its part that lowers each grade: a script's div. sugar_mv_div divides. */
sugar_status sugar_mv_divergence(const sugar_mv* a, sugar_expr* const* coordinates, size_t count,
                                 sugar_mv** out);
sugar_status sugar_mat_divergence(const sugar_mat* a, sugar_expr* const* coordinates, size_t count,
                                  sugar_mat** out);
/* Its part that raises each grade. */
sugar_status sugar_mv_curl(const sugar_mv* a, sugar_expr* const* coordinates, size_t count, sugar_mv** out);
sugar_status sugar_mat_curl(const sugar_mat* a, sugar_expr* const* coordinates, size_t count,
                            sugar_mat** out);

#ifdef __cplusplus
}
#endif
#endif
