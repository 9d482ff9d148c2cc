/* Functions of a multivector, or of a square matrix of them.
 *
 * f(a) is the primary matrix function of a's matrix, on the principal branch. It is right on nilpotent parts:
 * in GA(0,0,1), sin(2 + e1) is sin 2 + cos 2 e1. It is real where the true value is, and otherwise complex.
 * Where there is no value, as for log(1 + e1), the status is DOMAIN.
 */
#ifndef SUGAR_FUNCTIONS_H
#define SUGAR_FUNCTIONS_H

#include <sugar/mat.h>

#ifdef __cplusplus
extern "C" {
#endif

sugar_status sugar_mv_exp(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_log(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_sqrt(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_sin(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_cos(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_tan(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_cot(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_sec(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_csc(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_sinh(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_cosh(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_tanh(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_coth(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_sech(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_csch(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_asin(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_acos(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_atan(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_acot(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_asec(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_acsc(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_asinh(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_acosh(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_atanh(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_acoth(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_asech(const sugar_mv* a, sugar_mv** out);
sugar_status sugar_mv_acsch(const sugar_mv* a, sugar_mv** out);

sugar_status sugar_mat_exp(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_log(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_sqrt(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_sin(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_cos(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_tan(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_cot(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_sec(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_csc(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_sinh(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_cosh(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_tanh(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_coth(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_sech(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_csch(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_asin(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_acos(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_atan(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_acot(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_asec(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_acsc(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_asinh(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_acosh(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_atanh(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_acoth(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_asech(const sugar_mat* a, sugar_mat** out);
sugar_status sugar_mat_acsch(const sugar_mat* a, sugar_mat** out);

/* A whole exponent multiplies a or its inverse; any other gives exp(exponent log a). */
sugar_status sugar_mv_pow(const sugar_mv* a, double exponent, sugar_mv** out);
sugar_status sugar_mv_pow_complex(const sugar_mv* a, double re, double im, sugar_mv** out);
sugar_status sugar_mat_pow(const sugar_mat* a, double exponent, sugar_mat** out);
sugar_status sugar_mat_pow_complex(const sugar_mat* a, double re, double im, sugar_mat** out);

/* The caller's function at re + im i. Any status but SUGAR_OK ends the call with that status.
 *
 * The derivatives that nilpotent parts need are found from values on small circles round the eigenvalues.
 * DOMAIN, SINGULAR or OVERFLOW on such a circle only makes it smaller. */
typedef sugar_status (*sugar_function)(double re, double im, void* data, double* out_re, double* out_im);
/* The same, but it gives the derivative of any order; order 0 is the value. */
typedef sugar_status (*sugar_derivative_function)(double re, double im, size_t order, void* data,
                                                  double* out_re, double* out_im);

/* `function` is called on this thread, before the call returns. */
sugar_status sugar_mv_apply(const sugar_mv* a, sugar_function function, void* data, sugar_mv** out);
sugar_status sugar_mv_apply_with_derivatives(const sugar_mv* a, sugar_derivative_function function,
                                             void* data, sugar_mv** out);
sugar_status sugar_mat_apply(const sugar_mat* a, sugar_function function, void* data, sugar_mat** out);
sugar_status sugar_mat_apply_with_derivatives(const sugar_mat* a, sugar_derivative_function function,
                                              void* data, sugar_mat** out);

#ifdef __cplusplus
}
#endif
#endif
