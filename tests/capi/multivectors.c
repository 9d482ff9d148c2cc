#include "check.h"

static void are_made_and_read(const sugar_algebra* plane) {
  const double coefficients[] = {3, 8, 0, -0.5};
  double out[16] = {0};
  sugar_mv* a = NULL;
  char* text = NULL;
  OK(sugar_mv_create(plane, coefficients, 4, &a));
  CHECK(!sugar_mv_coefficients(a, out, 4) && out[0] == 3 && out[1] == 8 && out[2] == 0 && out[3] == -0.5);
  CHECK(!sugar_mv_str(a, &text) && text_is(&text, "(3)*e0+(8)*e1+(-0.5)*e12"));
  CHECK(!sugar_mv_latex(a, &text) && text_is(&text, "3\\,e_{0} + 8\\,e_{1} - 0.5\\,e_{12}"));
  CHECK(!sugar_mv_matrix(a, out, 16) && out[3] == 0.5 && out[12] == -0.5);
  FAILS(sugar_mv_coefficients(a, out, 3), ARGUMENT, "4 numbers, but count is 3");
  sugar_mv_free(a);
  CHECK(!sugar_mv_scalar(plane, 2.5, &a) && mv_is(&a, "2.5"));
  CHECK(!sugar_mv_blade(plane, 3, &a) && mv_is(&a, "e12"));
  CHECK(!sugar_mv_grade_mask(plane, 1, &a) && mv_is(&a, "e1+e2"));
  CHECK(!sugar_mv_random(plane, 0, &a) && mv_is(&a, "MV.rand"));
}

static void may_be_complex(const sugar_algebra* plane) {
  const double pairs[] = {1, 2, 0, 0, 0, 0, 0, -1};
  double out[8] = {7};
  int32_t real = 9;
  sugar_mv* a = NULL;
  sugar_mv* b = NULL;
  OK(sugar_mv_create_complex(plane, pairs, 4, &a));
  FAILS(sugar_mv_coefficients(a, out, 4), DOMAIN, "not real");
  CHECK(out[0] == 7);
  CHECK(!sugar_mv_coefficients_complex(a, out, 4) && out[1] == 2 && out[7] == -1);
  CHECK(!sugar_mv_coefficient_complex(a, 0, &out[0], &out[1]) && out[0] == 1 && out[1] == 2);
  CHECK(!sugar_mv_is_real(a, &real) && !real);
  CHECK(!sugar_mv_imag(a, &b) && !sugar_mv_is_real(b, &real) && real && mv_is(&b, "2-e12"));
  CHECK(!sugar_mv_complex_conjugate(a, &b) && mv_is(&b, "1-2i+1i*e12"));
  CHECK(mv_is(&a, "1+2i-1i*e12"));
}

static void are_sliced(const sugar_algebra* plane) {
  sugar_mv* a = mv(plane, "1+2*e1+3*e2+4*e12");
  sugar_mv* mask = mv(plane, "e1+e21");
  sugar_mv* b = NULL;
  const size_t indices[] = {3, 0};
  const double values[] = {9, 8};
  double out[2] = {0};
  size_t count = 0;
  CHECK(!sugar_mv_coefficient(a, 2, out) && out[0] == 3);
  CHECK(!sugar_mv_coefficients_at(a, indices, out, 2) && out[0] == 4 && out[1] == 1);
  CHECK(!sugar_mv_coefficients_from(a, 1, out, 2) && out[0] == 2 && out[1] == 3);
  CHECK(!sugar_mv_term_count(mask, &count) && count == 2);
  CHECK(!sugar_mv_coefficients_masked(a, mask, out, 2) && out[0] == 2 && out[1] == -4);
  CHECK(!sugar_mv_part_at(a, indices, 2, &b) && mv_is(&b, "1+4*e12"));
  CHECK(!sugar_mv_part_from(a, 2, 2, &b) && mv_is(&b, "3*e2+4*e12"));
  CHECK(!sugar_mv_part_masked(a, mask, &b) && mv_is(&b, "2*e1+4*e12"));
  CHECK(!sugar_mv_with_coefficients(a, indices, values, 2, &b) && mv_is(&b, "8+2*e1+3*e2+9*e12"));
  CHECK(!sugar_mv_with_part(a, mask, mask, &b) && mv_is(&b, "1+e1+3*e2-e12"));
  FAILS(sugar_mv_with_part(a, mask, a, &b), ARGUMENT, "term in e0");
  FAILS(sugar_mv_part_from(a, 3, 2, &b), ARGUMENT, "index 4 is outside");
  FAILS(sugar_mv_part_from(a, 1, SIZE_MAX, &b), ARGUMENT, "outside");
  sugar_mv_free(a);
  sugar_mv_free(mask);
}

static void refuse_bad_input(const sugar_algebra* plane) {
  double coefficients[] = {1, 2, NAN, 4};
  sugar_algebra* space = ga(3, 0, 0);
  sugar_mv* divisor = mv(plane, "1+e1");
  sugar_mv* huge = mv(plane, "1e+200*e1");
  sugar_mv* other = mv(space, "e1");
  sugar_mv* out = NULL;
  FAILS(sugar_mv_create(plane, coefficients, 4, &out), ARGUMENT, "index 2 is NaN");
  coefficients[2] = -INFINITY;
  FAILS(sugar_mv_create(plane, coefficients, 4, &out), ARGUMENT, "index 2 is infinite");
  FAILS(sugar_mv_create(plane, coefficients, 2, &out), ARGUMENT, "4 coefficients, not 2");
  FAILS(sugar_mv_create(plane, NULL, 4, &out), ARGUMENT, "coefficients is NULL");
  FAILS(sugar_mv_scale(huge, NAN, &out), ARGUMENT, "factor is NaN");
  FAILS(sugar_mv_mul(divisor, NULL, &out), ARGUMENT, "b is NULL");
  FAILS(sugar_mv_mul(divisor, other, &out), MISMATCH, "GA([2,0,0]) and GA([3,0,0])");
  FAILS(sugar_mv_inv(divisor, &out), SINGULAR, "zero divisor");
  FAILS(sugar_mv_mul(huge, huge, &out), OVERFLOW, "too large");
  FAILS(sugar_mv_parse(plane, "e1 +", &out), SYNTAX, "column 5");
  FAILS(sugar_mv_parse(plane, "[e1 e2]", &out), MISMATCH, "1x2");
  FAILS(sugar_mv_push(divisor, &out), ARGUMENT, "conformal");
  CHECK(out == NULL);
  sugar_mv_free(divisor);
  sugar_mv_free(huge);
  sugar_algebra_free(space);
  /* A value keeps its algebra alive. */
  CHECK(!sugar_mv_dual(other, &out) && mv_is(&out, "e23"));
  sugar_mv_free(other);
}

int main(void) {
  sugar_algebra* plane = ga(2, 0, 0);
  are_made_and_read(plane);
  may_be_complex(plane);
  are_sliced(plane);
  refuse_bad_input(plane);
  sugar_algebra_free(plane);
  return checks_failed();
}
