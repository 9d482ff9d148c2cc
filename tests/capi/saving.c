/* Saving and loading, in memory and in files. */
#include "check.h"

static const char* const kPath = "capi_saving.json";

static void values(const sugar_algebra* plane) {
  const double coefficients[] = {0.1, -0.0, 5e-324, -1.7976931348623157e308};
  double back[4] = {0};
  sugar_mv *a = NULL, *b = NULL;
  sugar_mat *m = mat(plane, "[e1 2i; e12 1]"), *n = NULL;
  sugar_algebra* algebra = NULL;
  char* text = NULL;

  OK(sugar_mv_create(plane, coefficients, 4, &a));
  OK(sugar_mv_to_json(a, &text));
  OK(sugar_mv_from_json(text, &b));
  OK(sugar_mv_coefficients(b, back, 4));
  for (int k = 0; k < 4; ++k)
    CHECK(back[k] == coefficients[k] && !signbit(back[k]) == !signbit(coefficients[k]));
  FAILS(sugar_algebra_from_json(text, &algebra), MISMATCH, "a multivector, not an algebra");
  sugar_string_free(text);
  sugar_mv_free(b);
  b = NULL;

  OK(sugar_mat_save(m, kPath));
  OK(sugar_mat_load(kPath, &n));
  CHECK(mat_is(&n, "[e1 2i; e12 1]"));
  FAILS(sugar_mv_load(kPath, &b), MISMATCH, "2x2");
  FAILS(sugar_mv_from_json(NULL, &b), ARGUMENT, "text is NULL");
  FAILS(sugar_mv_save(a, NULL), ARGUMENT, "path is NULL");
  CHECK(b == NULL && algebra == NULL);
  sugar_mat_free(m);
  sugar_mv_free(a);
}

static void algebras(void) {
  sugar_algebra *conformal = NULL, *back = NULL;
  char* text = NULL;
  OK(sugar_algebra_create_conformal(2, 1, 0, &conformal));
  OK(sugar_algebra_save(conformal, kPath));
  OK(sugar_algebra_load(kPath, &back));
  OK(sugar_algebra_str(back, &text));
  CHECK(text_is(&text, "CGA([2,1,0])"));
  sugar_algebra_free(back);
  sugar_algebra_free(conformal);
}

static void scalars(void) {
  sugar_expr *x = NULL, *back = NULL;
  char* text = NULL;
  OK(sugar_expr_parse("sin(x)/3", &x));
  OK(sugar_expr_to_json(x, &text));
  OK(sugar_expr_from_json(text, &back));
  sugar_string_free(text);
  OK(sugar_expr_str(back, &text));
  CHECK(text_is(&text, "sin(x)/3"));
  sugar_expr_free(back);
  sugar_expr_free(x);
}

/* A file cut at any place, or damaged at its very end, changes no variable and no algebra. */
static void sessions(void) {
  sugar_session* session = NULL;
  char *text = NULL, *before = NULL, *after = NULL;
  double number = 0;
  OK(sugar_session_create(&session));
  OK(sugar_session_run(session, "GA([2,0,0]); a = 1.5e-9; b = a == a; z = -e12/3;"));
  OK(sugar_session_to_json(session, &text));
  OK(sugar_session_save(session, kPath));
  OK(sugar_session_run(session, "GA([3,0,0]); a = 2;"));
  OK(sugar_session_to_json(session, &before));
  for (size_t size = 0; size + 1 < strlen(text); ++size)
    FAILS(sugar_session_load_bytes(session, text, size), IO, "cut short");
  strstr(text, "\"z\": ")[5] = '9';
  FAILS(sugar_session_load_bytes(session, text, strlen(text)), IO, "damaged");
  OK(sugar_session_to_json(session, &after));
  CHECK(text_is(&after, before));

  OK(sugar_session_load(session, kPath));
  OK(sugar_session_get_number(session, "a", &number));
  CHECK(number == 1.5e-9);
  sugar_string_free(before);
  sugar_string_free(text);
  sugar_session_free(session);
}

int main(void) {
  sugar_algebra* plane = ga(2, 0, 0);
  values(plane);
  algebras();
  if (sugar_has_symbolic()) scalars();
  sessions();
  remove(kPath);
  sugar_algebra_free(plane);
  return checks_failed();
}
