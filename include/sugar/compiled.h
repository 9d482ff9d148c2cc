/* A symbolic value as a function of numbers: as C code, or ready to run here (docs/generated-code.md).
 *
 * `inputs` lists different symbols, among them all of the value's. NULL with 0 stands for the value's symbols
 * in the order of their names, a2 before a10. The outputs are all coefficients in blade order, for a matrix
 * entry after entry along the rows. Common parts are computed once.
 */
#ifndef SUGAR_COMPILED_H
#define SUGAR_COMPILED_H

#include <sugar/expr.h>
#include <sugar/mat.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A self-contained C99 function, void name(const double* in, double* out). */
sugar_status sugar_expr_ccode(const sugar_expr* a, const char* name, sugar_expr* const* inputs, size_t count,
                              char** out);
sugar_status sugar_mv_ccode(const sugar_mv* a, const char* name, sugar_expr* const* inputs, size_t count,
                            char** out);
sugar_status sugar_mat_ccode(const sugar_mat* a, const char* name, sugar_expr* const* inputs, size_t count,
                             char** out);

/* It never changes, and threads may share it. No call on it waits for the lock of symbolic values. */
typedef struct sugar_compiled sugar_compiled;

sugar_status sugar_expr_compile(const sugar_expr* a, sugar_expr* const* inputs, size_t count,
                                sugar_compiled** out);
sugar_status sugar_mv_compile(const sugar_mv* a, sugar_expr* const* inputs, size_t count,
                              sugar_compiled** out);
sugar_status sugar_mat_compile(const sugar_mat* a, sugar_expr* const* inputs, size_t count,
                               sugar_compiled** out);
void sugar_compiled_free(sugar_compiled* compiled);

sugar_status sugar_compiled_input_count(const sugar_compiled* compiled, size_t* out);
sugar_status sugar_compiled_input_name(const sugar_compiled* compiled, size_t index, char** out);
sugar_status sugar_compiled_output_count(const sugar_compiled* compiled, size_t* out);

/* Computes `count` items, whose inputs lie one after another, and so do their outputs. The arrays may overlap
 * only if there is one item.
 *
 * An item that fails keeps what its place held, and the others are computed. The call returns the status of
 * the first that failed, with its index in the message; `statuses` is NULL, or gets that of each. A pole, a
 * value that is not real, and an input against its symbol's assumption are DOMAIN. */
sugar_status sugar_compiled_run(const sugar_compiled* compiled, const double* in, double* out, size_t count,
                                sugar_status* statuses);
/* The same on complex numbers, as pairs of doubles. */
sugar_status sugar_compiled_run_complex(const sugar_compiled* compiled, const double* in, double* out,
                                        size_t count, sugar_status* statuses);

#ifdef __cplusplus
}
#endif
#endif
