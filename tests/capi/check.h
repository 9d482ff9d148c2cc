/* What the C tests share. A test's main returns checks_failed(). */
#ifndef SUGAR_TESTS_CHECK_H
#define SUGAR_TESTS_CHECK_H

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sugar/sugar.h>

static int failures;

static inline void record(int holds, const char* what, int line) {
  if (holds) return;
  ++failures;
  printf("line %d: %s (last error: %s)\n", line, what, sugar_last_error());
}

#define CHECK(condition) record(condition, #condition, __LINE__)
#define OK(call) CHECK((call) == SUGAR_OK)
/* The call has this status, and its message has these words. */
#define FAILS(call, status, words) \
  CHECK((call) == SUGAR_ERROR_##status && strstr(sugar_last_error(), words) != NULL)

static inline int checks_failed(void) {
  return failures > 0;
}

static inline sugar_algebra* ga(int32_t p, int32_t q, int32_t r) {
  sugar_algebra* algebra = NULL;
  OK(sugar_algebra_create(p, q, r, &algebra));
  return algebra;
}

static inline sugar_mv* mv(const sugar_algebra* algebra, const char* text) {
  sugar_mv* a = NULL;
  OK(sugar_mv_parse(algebra, text, &a));
  return a;
}

static inline sugar_mat* mat(const sugar_algebra* algebra, const char* text) {
  sugar_mat* a = NULL;
  OK(sugar_mat_parse(algebra, text, &a));
  return a;
}

/* Each of these compares a result, frees it, and sets it to NULL. */
static inline int text_is(char** got, const char* expected) {
  const int same = *got != NULL && strcmp(*got, expected) == 0;
  if (!same) printf("got %s\n", *got != NULL ? *got : "NULL");
  sugar_string_free(*got);
  *got = NULL;
  return same;
}

static inline int mat_is(sugar_mat** got, const char* expected) {
  sugar_algebra* algebra = NULL;
  sugar_mat* wanted = NULL;
  char* text = NULL;
  int32_t same = 0;
  if (sugar_mat_algebra(*got, &algebra) == SUGAR_OK &&
      sugar_mat_parse(algebra, expected, &wanted) == SUGAR_OK) {
    sugar_mat_isapprox(*got, wanted, 1e-13, &same);
  }
  if (!same && sugar_mat_str(*got, &text) == SUGAR_OK) printf("got %s\n", text);
  sugar_string_free(text);
  sugar_mat_free(wanted);
  sugar_mat_free(*got);
  sugar_algebra_free(algebra);
  *got = NULL;
  return same;
}

static inline int mv_is(sugar_mv** got, const char* expected) {
  sugar_mat* matrix = NULL;
  sugar_mat_from_mv(*got, &matrix);
  sugar_mv_free(*got);
  *got = NULL;
  return mat_is(&matrix, expected);
}

#endif
