#include "check.h"

static sugar_status cube(double re, double im, void* data, double* out_re, double* out_im) {
  ++*(int*)data;
  *out_re = re * (re * re - 3 * im * im);
  *out_im = im * (3 * re * re - im * im);
  return SUGAR_OK;
}

/* |x| has derivatives on the real line, and yet is not analytic. */
static sugar_status modulus(double re, double im, size_t order, void* data, double* out_re, double* out_im) {
  (void)data;
  *out_re = order == 0 ? hypot(re, im) : order == 1 ? copysign(1, re) : 0;
  *out_im = 0;
  return SUGAR_OK;
}

static sugar_status modulus_alone(double re, double im, void* data, double* out_re, double* out_im) {
  return modulus(re, im, 0, data, out_re, out_im);
}

static sugar_status give_status(double re, double im, void* data, double* out_re, double* out_im) {
  *out_re = re * NAN;
  *out_im = im;
  return *(sugar_status*)data;
}

static void take_callbacks(void) {
  sugar_algebra* duals = ga(0, 0, 1);
  sugar_mv* a = mv(duals, "-2+e1");
  sugar_mat* jordan = mat(duals, "[2 1; 0 2]");
  sugar_mv* out = NULL;
  sugar_mat* matrix = NULL;
  int calls = 0;
  sugar_status status = SUGAR_ERROR_CANCELLED;
  CHECK(!sugar_mv_apply(a, cube, &calls, &out) && mv_is(&out, "-8+12*e1") && calls > 0);
  CHECK(!sugar_mat_apply(jordan, cube, &calls, &matrix) && mat_is(&matrix, "[8 12; 0 8]"));
  CHECK(!sugar_mv_apply_with_derivatives(a, modulus, NULL, &out) && mv_is(&out, "2-e1"));
  CHECK(!sugar_mat_apply_with_derivatives(jordan, modulus, NULL, &matrix) && mat_is(&matrix, "[2 1; 0 2]"));
  FAILS(sugar_mv_apply(a, modulus_alone, NULL, &out), UNABLE, "not analytic");
  FAILS(sugar_mv_apply(a, give_status, &status, &out), CANCELLED, "at -2 the function returned");
  status = -7;
  FAILS(sugar_mv_apply(a, give_status, &status, &out), ARGUMENT, "-7, which is no status");
  status = SUGAR_OK;
  FAILS(sugar_mv_apply(a, give_status, &status, &out), DOMAIN, "no finite value");
  FAILS(sugar_mv_apply(a, NULL, NULL, &out), ARGUMENT, "function is NULL");
  CHECK(out == NULL);
  sugar_mv_free(a);
  sugar_mat_free(jordan);
  sugar_algebra_free(duals);
}

static void say_where_there_is_no_value(void) {
  sugar_algebra* algebra = ga(1, 0, 1);
  sugar_mv* divisor = mv(algebra, "1+e1");
  sugar_mv* nilpotent = mv(algebra, "e2");
  sugar_mv* large = mv(algebra, "800*e1");
  sugar_mv* out = NULL;
  CHECK(!sugar_mv_sqrt(divisor, &out) && mv_is(&out, "(1+e1)/sqrt(2)"));
  CHECK(!sugar_mv_pow(divisor, 2.5, &out) && mv_is(&out, "(1+e1)*2^1.5"));
  CHECK(!sugar_mv_pow_complex(divisor, 1, 1, &out) && mv_is(&out, "(1+e1)*2^1i"));
  FAILS(sugar_mv_log(divisor, &out), DOMAIN, "log has no value at 0");
  FAILS(sugar_mv_cot(divisor, &out), DOMAIN, "cot has no value at 0");
  FAILS(sugar_mv_sqrt(nilpotent, &out), DOMAIN, "defective");
  FAILS(sugar_mv_exp(large, &out), OVERFLOW, "too large");
  FAILS(sugar_mv_pow(divisor, NAN, &out), ARGUMENT, "exponent");
  sugar_mv_free(divisor);
  sugar_mv_free(nilpotent);
  sugar_mv_free(large);
  sugar_algebra_free(algebra);
}

int main(void) {
  take_callbacks();
  say_where_there_is_no_value();
  return checks_failed();
}
