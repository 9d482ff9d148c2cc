/* Some of a multivector's blades, chosen by index, by range or by a mask.
 *
 * A mask is a real multivector, such as e1+e2 or a grade mask, and chooses the blades that it has. A negative
 * term flips the sign of the coefficient that is read: the mask e21 reads minus that of e12.
 */
#ifndef SUGAR_SLICES_H
#define SUGAR_SLICES_H

#include <sugar/mv.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The number of coefficients that are not 0, and so the number that a mask chooses. */
sugar_status sugar_mv_term_count(const sugar_mv* a, size_t* out);

/* A(..) in a script. Each is DOMAIN unless the chosen coefficients are real numbers. */
sugar_status sugar_mv_coefficient(const sugar_mv* a, size_t index, double* out);
sugar_status sugar_mv_coefficients_at(const sugar_mv* a, const size_t* indices, double* out, size_t count);
sugar_status sugar_mv_coefficients_from(const sugar_mv* a, size_t first, double* out, size_t count);
sugar_status sugar_mv_coefficients_masked(const sugar_mv* a, const sugar_mv* mask, double* out, size_t count);
sugar_status sugar_mv_coefficient_complex(const sugar_mv* a, size_t index, double* re, double* im);

/* A{..} in a script: a with every other coefficient set to 0. */
sugar_status sugar_mv_part_at(const sugar_mv* a, const size_t* indices, size_t count, sugar_mv** out);
sugar_status sugar_mv_part_from(const sugar_mv* a, size_t first, size_t count, sugar_mv** out);
sugar_status sugar_mv_part_masked(const sugar_mv* a, const sugar_mv* mask, sugar_mv** out);
/* A grade above the highest gives 0. */
sugar_status sugar_mv_grade(const sugar_mv* a, int32_t grade, sugar_mv** out);

/* a with these coefficients changed. */
sugar_status sugar_mv_with_coefficients(const sugar_mv* a, const size_t* indices, const double* values,
                                        size_t count, sugar_mv** out);
/* a with the mask's blades taken from `part`, which must have no others. */
sugar_status sugar_mv_with_part(const sugar_mv* a, const sugar_mv* mask, const sugar_mv* part,
                                sugar_mv** out);

#ifdef __cplusplus
}
#endif
#endif
