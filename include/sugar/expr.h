/* Exact and symbolic scalars. They belong to no algebra.
 *
 * Every call on a symbolic value holds one lock of the library; calls on numeric values take none.
 * In a library built with SUGAR_SYMBOLIC=OFF, each call that would make a symbolic value is UNABLE.
 */
#ifndef SUGAR_EXPR_H
#define SUGAR_EXPR_H

#include <sugar/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct sugar_expr sugar_expr;

/* 1, or 0 in a library built with SUGAR_SYMBOLIC=OFF. */
int32_t sugar_has_symbolic(void);

typedef int32_t sugar_assumption;
enum { SUGAR_ASSUME_COMPLEX = 0, SUGAR_ASSUME_REAL = 1, SUGAR_ASSUME_POSITIVE = 2 };

/* Symbols of one name are one symbol. Where they meet, the strongest assumption holds. */
sugar_status sugar_expr_symbol(const char* name, sugar_assumption assumption, sugar_expr** out);
sugar_status sugar_expr_rational(int64_t numerator, int64_t denominator, sugar_expr** out);
/* The simple rational, or multiple of pi, that the double stands for: 0.1 + 0.2 gives 3/10. */
sugar_status sugar_expr_number(double value, sugar_expr** out);
sugar_status sugar_expr_number_complex(double re, double im, sugar_expr** out);
/* One expression of the script language, such as "sqrt(2)*x/3". Numbers are exact, and other names are
 * symbols. */
sugar_status sugar_expr_parse(const char* text, sugar_expr** out);
sugar_status sugar_expr_copy(const sugar_expr* a, sugar_expr** out);
void sugar_expr_free(sugar_expr* a);

/* DOMAIN if it has symbols; the first also unless it is real. */
sugar_status sugar_expr_value(const sugar_expr* a, double* out);
sugar_status sugar_expr_value_complex(const sugar_expr* a, double* re, double* im);
/* The same on every run. sugar_expr_parse reads the first back equal. */
sugar_status sugar_expr_str(const sugar_expr* a, char** out);
sugar_status sugar_expr_latex(const sugar_expr* a, char** out);
/* Whether the difference is 0 whatever the symbols are. */
sugar_status sugar_expr_equal(const sugar_expr* a, const sugar_expr* b, int32_t* out);

sugar_status sugar_expr_neg(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_add(const sugar_expr* a, const sugar_expr* b, sugar_expr** out);
sugar_status sugar_expr_sub(const sugar_expr* a, const sugar_expr* b, sugar_expr** out);
sugar_status sugar_expr_mul(const sugar_expr* a, const sugar_expr* b, sugar_expr** out);
/* SINGULAR if b is 0, even where that is hidden. */
sugar_status sugar_expr_div(const sugar_expr* a, const sugar_expr* b, sugar_expr** out);
/* The principal power. */
sugar_status sugar_expr_pow(const sugar_expr* a, const sugar_expr* b, sugar_expr** out);

sugar_status sugar_expr_abs(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_real(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_imag(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_complex_conjugate(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_sign(const sugar_expr* a, sugar_expr** out);
/* The unit step, which is 1/2 at 0; and the unit impulse, differentiated `order` times. */
sugar_status sugar_expr_heaviside(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_dirac(const sugar_expr* a, int32_t order, sugar_expr** out);
/* The sum of the residues of term / p at the roots of p, a polynomial in the variable whose coefficients
 * start with that of the highest power. At a simple root the residue is term / p'. */
sugar_status sugar_expr_residue_sum(const sugar_expr* term, const sugar_expr* variable,
                                    sugar_expr* const* coefficients, size_t count, sugar_expr** out);

/* On the principal branch. A pole is DOMAIN. */
sugar_status sugar_expr_exp(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_log(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_sqrt(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_sin(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_cos(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_tan(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_cot(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_sec(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_csc(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_sinh(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_cosh(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_tanh(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_coth(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_sech(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_csch(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_asin(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_acos(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_atan(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_acot(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_asec(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_acsc(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_asinh(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_acosh(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_atanh(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_acoth(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_asech(const sugar_expr* a, sugar_expr** out);
sugar_status sugar_expr_acsch(const sugar_expr* a, sugar_expr** out);

#ifdef __cplusplus
}
#endif
#endif
