/* Operations on multivectors. A_j is the part of grade j.
 *
 * Operands of different algebras are MISMATCH, and a result too large for a double is OVERFLOW.
 */
#ifndef SUGAR_OPERATIONS_H
#define SUGAR_OPERATIONS_H

#include <sugar/mv.h>

#ifdef __cplusplus
extern "C" {
#endif

sugar_status sugar_mv_neg(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_add(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
sugar_status sugar_mv_sub(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
sugar_status sugar_mv_scale(const sugar_mv* a, double factor, sugar_mv** out);
/* The geometric product. */
sugar_status sugar_mv_mul(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);

/* SINGULAR if a is a zero divisor to rounding, whatever its scale and units. */
sugar_status sugar_mv_inv(const sugar_mv* a, sugar_mv** out);
/* a inv(b) */
sugar_status sugar_mv_div(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
/* inv(a) b */
sugar_status sugar_mv_solve(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
/* The pseudoinverse: see sugar_mat_pinv. */
sugar_status sugar_mv_pinv(const sugar_mv* a, sugar_mv** out);

/* The sums of the parts of A_j B_k with grade |j-k|, j+k, k-j and j-k. Scalars take part in each. */
sugar_status sugar_mv_inner(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
sugar_status sugar_mv_outer(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
sugar_status sugar_mv_lcontract(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
sugar_status sugar_mv_rcontract(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
/* The regressive product, whose identity is the pseudoscalar I. */
sugar_status sugar_mv_vee(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
/* (a b - b a)/2 */
sugar_status sugar_mv_commutator(const sugar_mv* a, const sugar_mv* b, sugar_mv** out);
/* r x ~r: with r = exp(-pi/4 e12), it turns e1 into e2. */
sugar_status sugar_mv_sandwich(const sugar_mv* r, const sugar_mv* x, sugar_mv** out);

/* The signs + + - -, + - + - and + - - + by grade. None conjugates complex coefficients. */
sugar_status sugar_mv_reverse(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_maininvolution(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_conj(const sugar_mv* a, sugar_mv** out);
/* Linear, with complement(E) ^ E = I for each basis blade E. */
sugar_status sugar_mv_complement(const sugar_mv* a, sugar_mv** out);
/* a I, or the complement if the metric is degenerate; and what undoes it. */
sugar_status sugar_mv_dual(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_undual(const sugar_mv* a, sugar_mv** out);

/* sqrt(abs(<a ~a>_0)) */
sugar_status sugar_mv_length(const sugar_mv* a, double* out);
/* a divided by its length. DOMAIN if that is 0. */
sugar_status sugar_mv_normalize(const sugar_mv* a, sugar_mv** out);
/* Of each coefficient. */
sugar_status sugar_mv_abs(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_real(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_imag(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_complex_conjugate(const sugar_mv* a, sugar_mv** out);
/* Zeroes coefficients below tolerance * max(1, the largest). Scripts use 1e-12. */
sugar_status sugar_mv_clean(const sugar_mv* a, double tolerance, sugar_mv** out);

/* Exact. */
sugar_status sugar_mv_equal(const sugar_mv* a, const sugar_mv* b, int32_t* out);
/* Whether no coefficient differs by more than tolerance * max(1, the largest of either). Scripts use 1e-9. */
sugar_status sugar_mv_isapprox(const sugar_mv* a, const sugar_mv* b, double tolerance, int32_t* out);

#ifdef __cplusplus
}
#endif
#endif
