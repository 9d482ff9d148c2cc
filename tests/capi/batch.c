#include "check.h"

int main(void) {
  sugar_algebra* complex = ga(0, 1, 0);
  double a[] = {1, 2, 0, 1};
  double b[] = {3, 4, 0, 1};
  double out[] = {7, 7, 7, 7};
  CHECK(!sugar_batch_mul(complex, a, b, a, 2) && a[0] == -5 && a[1] == 10 && a[2] == -1 && a[3] == 0);
  OK(sugar_batch_mul(complex, NULL, NULL, NULL, 0));
  b[3] = NAN;
  FAILS(sugar_batch_mul(complex, a, b, out, 2), ARGUMENT, "index 3 is NaN");
  a[2] = b[3] = 1e200;
  FAILS(sugar_batch_mul(complex, a, b, out, 2), OVERFLOW, "index 1");
  FAILS(sugar_batch_mul(complex, a, b, out, SIZE_MAX), ARGUMENT, "no array holds");
  FAILS(sugar_batch_mul(complex, a, NULL, out, 2), ARGUMENT, "b is NULL");
  CHECK(out[0] == 7 && out[3] == 7);
  sugar_algebra_free(complex);
  return checks_failed();
}
