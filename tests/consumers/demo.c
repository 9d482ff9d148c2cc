#include <stdio.h>
#include <sugar/sugar.h>

int main(void) {
  sugar_algebra* algebra = NULL;
  sugar_mv *a = NULL, *inverse = NULL;
  char* text = NULL;
  const int failed = sugar_algebra_create(3, 0, 1, &algebra) || sugar_mv_parse(algebra, "2 + e14", &a) ||
                     sugar_mv_inv(a, &inverse) || sugar_mv_str(inverse, &text);
  puts(failed ? sugar_last_error() : text);
  sugar_string_free(text);
  sugar_mv_free(inverse);
  sugar_mv_free(a);
  sugar_algebra_free(algebra);
  return failed;
}
