/* What is done to formulas. Each call acts on every coefficient, and a variable is one symbol.
 *
 * No closed form is UNABLE, and a result past the size limits is LIMIT.
 */
#ifndef SUGAR_CALCULUS_H
#define SUGAR_CALCULUS_H

#include <sugar/expr.h>
#include <sugar/mat.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The shortest of many equal forms, rational and trigonometric. */
sugar_status sugar_expr_simplify(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_mv_simplify(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mat_simplify(const sugar_mat* a, sugar_mat** out);

/* Products, and functions of sums of angles, multiplied out. */
sugar_status sugar_expr_expand(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_mv_expand(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mat_expand(const sugar_mat* a, sugar_mat** out);

/* As products of factors over the rationals. */
sugar_status sugar_expr_factor(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_mv_factor(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mat_factor(const sugar_mat* a, sugar_mat** out);

/* By powers of the variable. */
sugar_status sugar_expr_collect(const sugar_expr* a, const sugar_expr* variable, sugar_expr** out);
sugar_status sugar_mv_collect(const sugar_mv* a, const sugar_expr* variable, sugar_mv** out);
sugar_status sugar_mat_collect(const sugar_mat* a, const sugar_expr* variable, sugar_mat** out);

/* Coprime polynomials with whole coefficients; the denominator's leading one is positive. A multivector has
 * one denominator, and a matrix has a scalar one for each entry. */
sugar_status sugar_expr_numden(const sugar_expr* a, sugar_expr** numerator, sugar_expr** denominator);
sugar_status sugar_mv_numden(const sugar_mv* a, sugar_mv** numerator, sugar_expr** denominator);
sugar_status sugar_mat_numden(const sugar_mat* a, sugar_mat** numerator, sugar_mat** denominator);

/* Puts values[k] for symbols[k], all at once. DOMAIN at a pole, or if a value is against an assumption. */
sugar_status sugar_expr_subs(const sugar_expr* a, sugar_expr* const* symbols, sugar_expr* const* values,
                             size_t count, sugar_expr** out);
sugar_status sugar_mv_subs(const sugar_mv* a, sugar_expr* const* symbols, sugar_expr* const* values,
                           size_t count, sugar_mv** out);
sugar_status sugar_mat_subs(const sugar_mat* a, sugar_expr* const* symbols, sugar_expr* const* values,
                            size_t count, sugar_mat** out);

sugar_status sugar_expr_diff(const sugar_expr* a, const sugar_expr* variable, int32_t order,
                             sugar_expr** out);
sugar_status sugar_mv_diff(const sugar_mv* a, const sugar_expr* variable, int32_t order, sugar_mv** out);
sugar_status sugar_mat_diff(const sugar_mat* a, const sugar_expr* variable, int32_t order, sugar_mat** out);

typedef int32_t sugar_side;
enum { SUGAR_SIDE_BOTH = 0, SUGAR_SIDE_LEFT = 1, SUGAR_SIDE_RIGHT = 2 };

/* Along the real direction. DOMAIN if it is infinite, or if the sides differ. */
sugar_status sugar_expr_limit(const sugar_expr* a, const sugar_expr* variable, const sugar_expr* point,
                              sugar_side side, sugar_expr** out);
sugar_status sugar_mv_limit(const sugar_mv* a, const sugar_expr* variable, const sugar_expr* point,
                            sugar_side side, sugar_mv** out);
sugar_status sugar_mat_limit(const sugar_mat* a, const sugar_expr* variable, const sugar_expr* point,
                             sugar_side side, sugar_mat** out);
/* At +infinity if `sign` is 1, and at -infinity if it is -1. */
sugar_status sugar_expr_limit_at_infinity(const sugar_expr* a, const sugar_expr* variable, int32_t sign,
                                          sugar_expr** out);
sugar_status sugar_mv_limit_at_infinity(const sugar_mv* a, const sugar_expr* variable, int32_t sign,
                                        sugar_mv** out);
sugar_status sugar_mat_limit_at_infinity(const sugar_mat* a, const sugar_expr* variable, int32_t sign,
                                         sugar_mat** out);

/* The Taylor polynomial with the terms of degree below `order`. */
sugar_status sugar_expr_taylor(const sugar_expr* a, const sugar_expr* variable, const sugar_expr* point,
                               int32_t order, sugar_expr** out);
sugar_status sugar_mv_taylor(const sugar_mv* a, const sugar_expr* variable, const sugar_expr* point,
                             int32_t order, sugar_mv** out);
sugar_status sugar_mat_taylor(const sugar_mat* a, const sugar_expr* variable, const sugar_expr* point,
                              int32_t order, sugar_mat** out);

/* Of sums and products of powers, exponentials, sines, cosines, their hyperbolic forms, steps and impulses.
 */
sugar_status sugar_expr_laplace(const sugar_expr* a, const sugar_expr* from, const sugar_expr* to,
                                sugar_expr** out);
sugar_status sugar_mv_laplace(const sugar_mv* a, const sugar_expr* from, const sugar_expr* to,
                              sugar_mv** out);
sugar_status sugar_mat_laplace(const sugar_mat* a, const sugar_expr* from, const sugar_expr* to,
                               sugar_mat** out);
/* Of rational functions, each perhaps times a delay exp(-a s), in real form. */
sugar_status sugar_expr_ilaplace(const sugar_expr* a, const sugar_expr* from, const sugar_expr* to,
                                 sugar_expr** out);
sugar_status sugar_mv_ilaplace(const sugar_mv* a, const sugar_expr* from, const sugar_expr* to,
                               sugar_mv** out);
sugar_status sugar_mat_ilaplace(const sugar_mat* a, const sugar_expr* from, const sugar_expr* to,
                                sugar_mat** out);

#ifdef __cplusplus
}
#endif
#endif
