/* Formulas that run on the caller's arrays. */
#include "check.h"

enum { kItems = 37 };

/* Items that fail stand among those that are computed side by side, and among those left over. */
static void items_stand_alone(const sugar_compiled* compiled) {
  double in[kItems][2], out[kItems];
  sugar_status statuses[kItems];
  for (int k = 0; k < kItems; ++k) {
    in[k][0] = k + 1;
    in[k][1] = 4;
    out[k] = -1;
  }
  in[3][0] = 0;
  in[20][1] = -4;
  in[35][1] = NAN;
  FAILS(sugar_compiled_run(compiled, in[0], out, kItems, statuses), DOMAIN, "item 3: this is a pole");
  for (int k = 0; k < kItems; ++k) {
    CHECK(statuses[k] == (k == 35             ? SUGAR_ERROR_ARGUMENT
                          : k == 3 || k == 20 ? SUGAR_ERROR_DOMAIN
                                              : SUGAR_OK));
    CHECK(out[k] == (statuses[k] == SUGAR_OK ? 2.0 / (k + 1) : -1));
  }
  FAILS(sugar_compiled_run(compiled, in[0], in[1], 2, NULL), ARGUMENT, "overlap");
  FAILS(sugar_compiled_run(compiled, NULL, out, 1, NULL), ARGUMENT, "in is NULL");
  FAILS(sugar_compiled_run(compiled, in[0], out, (size_t)-1, NULL), ARGUMENT, "no array holds");
  OK(sugar_compiled_run(compiled, NULL, NULL, 0, NULL));
  OK(sugar_compiled_run(compiled, in[0], in[0], 1, NULL));
  CHECK(in[0][0] == 2);
}

static void formulas(void) {
  const double in[] = {2, 0, -4, 0};
  double out[2] = {0};
  sugar_expr *formula = NULL, *inputs[2] = {NULL, NULL};
  sugar_compiled* compiled = NULL;
  char* text = NULL;
  size_t count = 0;
  OK(sugar_expr_parse("sqrt(a10)/a2", &formula));
  OK(sugar_expr_parse("a10", &inputs[0]));
  OK(sugar_expr_parse("a2", &inputs[1]));

  OK(sugar_expr_compile(formula, NULL, 0, &compiled));
  OK(sugar_compiled_input_count(compiled, &count));
  CHECK(count == 2);
  OK(sugar_compiled_input_name(compiled, 0, &text));
  CHECK(text_is(&text, "a2"));
  FAILS(sugar_compiled_input_name(compiled, 2, &text), ARGUMENT, "outside the 2 inputs");
  items_stand_alone(compiled);
  OK(sugar_compiled_run_complex(compiled, in, out, 1, NULL));
  CHECK(out[0] == 0 && out[1] == 1);
  sugar_compiled_free(compiled);

  FAILS(sugar_expr_compile(formula, inputs, 1, &compiled), ARGUMENT, "a2 is not among");
  OK(sugar_expr_ccode(formula, "ratio", inputs, 2, &text));
  CHECK(strstr(text, "void ratio(const double* in, double* out)") && strstr(text, "in[0]; /* a10 */"));
  sugar_string_free(text);
  sugar_expr_free(inputs[0]);
  sugar_expr_free(inputs[1]);
  sugar_expr_free(formula);
}

int main(void) {
  sugar_algebra* line = ga(1, 0, 0);
  sugar_mat* numbers = mat(line, "[1 + 2*e1; 3]");
  sugar_compiled* compiled = NULL;
  double out[4] = {0};
  size_t count = 0;
  OK(sugar_mat_compile(numbers, NULL, 0, &compiled));
  OK(sugar_compiled_output_count(compiled, &count));
  OK(sugar_compiled_run(compiled, NULL, out, 1, NULL));
  CHECK(count == 4 && out[0] == 1 && out[1] == 2 && out[2] == 3 && out[3] == 0);
  if (sugar_has_symbolic()) formulas();
  sugar_compiled_free(compiled);
  sugar_mat_free(numbers);
  sugar_algebra_free(line);
  return checks_failed();
}
