/* Where must the elbow of a six-joint arm be, for its wrist to reach a goal? Lengths are in millimetres.
 *
 *   cc arm_inverse_kinematics.c $(pkg-config --cflags --libs sugar) -lm
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sugar/sugar.h>

static const double kLink = 425;

static void check(sugar_status status) {
  if (status == SUGAR_OK) return;
  fprintf(stderr, "%s\n", sugar_last_error());
  exit(EXIT_FAILURE);
}

/* Every value is noted here, and freed at the end. */
static sugar_mv* values[64];
static size_t value_count;

static sugar_mv* point(const sugar_algebra* space, const double place[3]) {
  check(sugar_mv_point(space, place, 3, &values[value_count]));
  return values[value_count++];
}

static sugar_mv* outer(const sugar_mv* a, const sugar_mv* b) {
  check(sugar_mv_outer(a, b, &values[value_count]));
  return values[value_count++];
}

static sugar_mv* dual(const sugar_mv* a) {
  check(sugar_mv_dual(a, &values[value_count]));
  return values[value_count++];
}

static sugar_mv* dual_sphere(const sugar_mv* center, double radius, const sugar_mv* ni) {
  sugar_mv* size = NULL;
  check(sugar_mv_scale(ni, radius * radius / 2, &size));
  check(sugar_mv_sub(center, size, &values[value_count]));
  sugar_mv_free(size);
  return values[value_count++];
}

static void read_row(const sugar_mv* blade, const char* field, double row[3]) {
  sugar_info* info = NULL;
  check(sugar_mv_info(blade, SUGAR_READING_AUTOMATIC, &info));
  check(sugar_info_numbers(info, field, row, 3));
  sugar_info_free(info);
}

static sugar_mv* end_of(const sugar_mv* dipole, const char* field) {
  sugar_info* info = NULL;
  check(sugar_mv_info(dipole, SUGAR_READING_AUTOMATIC, &info));
  check(sugar_info_mv(info, field, &values[value_count]));
  sugar_info_free(info);
  return values[value_count++];
}

/* The angle at b between the lines from a to b and from b to c. */
static double bend(const sugar_mv* a, const sugar_mv* b, const sugar_mv* c, const sugar_mv* ni) {
  double u[3];
  double v[3];
  read_row(outer(outer(a, b), ni), "direction", u);
  read_row(outer(outer(b, c), ni), "direction", v);
  return acos(u[0] * v[0] + u[1] * v[1] + u[2] * v[2]);
}

int main(void) {
  /* The base, the shoulder, an elbow and the goal. */
  double arm[4][3] = {{0, 0, 0}, {0, 0, 480}, {0, 0, 0}, {561.8479, 262.7685, 455.0104}};
  sugar_algebra* space = NULL;
  sugar_mv* ni = NULL;
  check(sugar_algebra_create_conformal(3, 0, 0, &space));
  check(sugar_mv_parse(space, "ni", &ni));
  const sugar_mv* base = point(space, arm[0]);
  const sugar_mv* shoulder = point(space, arm[1]);
  const sugar_mv* goal = point(space, arm[3]);

  /* The elbow is on both spheres and in the upright plane. In the dual reading, the outer product intersects.
   */
  const sugar_mv* around_shoulder = dual_sphere(shoulder, kLink, ni);
  const sugar_mv* around_goal = dual_sphere(goal, kLink, ni);
  const sugar_mv* plane = outer(outer(base, shoulder), outer(goal, ni));
  const sugar_mv* circle = outer(around_shoulder, around_goal);
  const sugar_mv* elbows = outer(dual(plane), circle);

  sugar_figure* figure = NULL;
  check(sugar_figure_create(&figure));
  const sugar_mv* drawn[] = {around_shoulder, around_goal, plane, circle, elbows};
  for (size_t k = 0; k < 5; ++k) check(sugar_figure_add(figure, drawn[k], SUGAR_READING_AUTOMATIC, NULL));

  double facing[3];
  double miss = 0;
  read_row(plane, "normal", facing);
  for (int k = 0; k < 2; ++k) {
    const char* name = k == 0 ? "elbow up" : "elbow down";
    const sugar_mv* elbow = end_of(elbows, k == 0 ? "P1" : "P2");
    const double q[3] = {-asin(facing[0]), bend(base, shoulder, elbow, ni),
                         (k == 0 ? 1 : -1) * bend(shoulder, elbow, goal, ni)};
    printf("%-10s %7.4f %7.4f %7.4f\n", name, q[0], q[1], q[2]);
    check(sugar_mv_coordinates(elbow, arm[2], 3));
    check(sugar_figure_add_polyline(figure, &arm[0][0], 4, 3, name));

    /* Trigonometry confirms that these angles reach the goal. */
    const double reach = kLink * (sin(q[1]) + sin(q[1] + q[2]));
    const double height = arm[1][2] + kLink * (cos(q[1]) + cos(q[1] + q[2]));
    miss +=
        fabs(reach * cos(q[0]) - arm[3][0]) + fabs(reach * sin(q[0]) - arm[3][1]) + fabs(height - arm[3][2]);
  }
  check(sugar_figure_save(figure, "arm_inverse_kinematics.html"));

  sugar_figure_free(figure);
  while (value_count > 0) sugar_mv_free(values[--value_count]);
  sugar_mv_free(ni);
  sugar_algebra_free(space);
  return miss < 1e-6 ? EXIT_SUCCESS : EXIT_FAILURE;
}
