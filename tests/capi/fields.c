/* Derivatives of fields. */
#include "check.h"

int main(void) {
  sugar_expr* coordinates[2] = {NULL, NULL};
  sugar_mv* result = NULL;
  sugar_mat* results = NULL;
  if (!sugar_has_symbolic()) {
    FAILS(sugar_expr_parse("t", &coordinates[0]), UNABLE, "SUGAR_SYMBOLIC");
    return checks_failed();
  }
  sugar_algebra* spacetime = ga(1, 1, 0);
  sugar_mv* field = mv(spacetime, "(2*t + 3*x)*e1 + 7*x*e2");
  sugar_mat* fields = mat(spacetime, "[x, t*e2]");
  OK(sugar_expr_parse("t", &coordinates[0]));
  OK(sugar_expr_parse("x", &coordinates[1]));

  OK(sugar_mv_grad(field, coordinates, 2, &result));
  CHECK(mv_is(&result, "9 + 3*e12"));
  OK(sugar_mv_divergence(field, coordinates, 2, &result));
  CHECK(mv_is(&result, "9"));
  OK(sugar_mv_curl(field, coordinates, 2, &result));
  CHECK(mv_is(&result, "3*e12"));
  OK(sugar_mat_grad(fields, coordinates, 2, &results));
  CHECK(mat_is(&results, "[-e2, e12]"));
  FAILS(sugar_mv_grad(field, coordinates, 1, &result), MISMATCH, "2 vectors");
  FAILS(sugar_mv_grad(field, NULL, 2, &result), ARGUMENT, "coordinates is NULL");
  CHECK(result == NULL);

  sugar_expr_free(coordinates[0]);
  sugar_expr_free(coordinates[1]);
  sugar_mat_free(fields);
  sugar_mv_free(field);
  sugar_algebra_free(spacetime);
  return checks_failed();
}
