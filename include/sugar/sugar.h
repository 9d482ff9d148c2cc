/* libsugar: geometric algebra in any signature, chosen at run time. This header includes all the others.
 *
 * These rules hold for every function:
 * - One that can fail returns a sugar_status. Its outputs come last, and are untouched unless it is SUGAR_OK.
 * - The caller owns each handle or string that it gets through an output, and frees it with the _free
 * function of its type. Freeing NULL does nothing. No call keeps or consumes an argument.
 * - Algebras and values never change, and may be shared between threads. A value keeps its algebra alive.
 * - Indices start at 0. Text is UTF-8.
 * - A declaration that names no version has been there since 0.1.
 */
#ifndef SUGAR_SUGAR_H
#define SUGAR_SUGAR_H

#include <sugar/algebra.h>
#include <sugar/batch.h>
#include <sugar/calculus.h>
#include <sugar/compiled.h>
#include <sugar/expr.h>
#include <sugar/fields.h>
#include <sugar/figure.h>
#include <sugar/functions.h>
#include <sugar/geometry.h>
#include <sugar/info.h>
#include <sugar/mat.h>
#include <sugar/mat_operations.h>
#include <sugar/mv.h>
#include <sugar/operations.h>
#include <sugar/progress.h>
#include <sugar/saving.h>
#include <sugar/session.h>
#include <sugar/slices.h>
#include <sugar/status.h>
#include <sugar/subspaces.h>
#include <sugar/symbolic.h>

#endif
