// From parameters to a blade, through a random motor, and back to parameters.
#include <cmath>

#include "support/samples.hpp"

using sugar::Multivector;

namespace {

// One random frame, place, size and weight.
struct Scene {
  Scene(const Space& space, int dimensions, double unit, Sampler& sample)
      : algebra(space.algebra),
        dimensions(dimensions),
        unit(unit),
        radius(unit * (1 + sample.number() / 2)),
        weight(std::pow(10, 12 * sample.number())),
        turn(algebra.scalar(1)),
        motor(turn),
        center(algebra.scalar(0)),
        start(center) {
    Multivector shift = center;
    for (int k = 0; k < dimensions; ++k) {
      start += unit * sample.number() * axis(k);
      shift += 2 * unit * sample.number() * axis(k);
      for (int j = 0; j < k; ++j) turn *= rotor(3 * sample.number(), axis(j) ^ axis(k));
    }
    motor = translator(shift) * turn;
    center = sandwich(turn, start) + shift;
  }

  Multivector axis(int k) const { return algebra("e" + std::to_string(k + 1)); }
  Multivector span(int count) const {
    return count == 0 ? algebra.scalar(1) : span(count - 1) ^ axis(count - 1);
  }
  std::vector<double> row(const Multivector& x) const {
    std::vector<double> numbers(dimensions);
    for (int k = 0; k < dimensions; ++k) numbers[k] = (x | axis(k))[0];
    return numbers;
  }
  Multivector at(const Multivector& offset) const { return point(algebra, row(start + offset)); }
  Multivector moved(const Multivector& blade) const { return weight * sandwich(motor, blade); }
  // Of the moved flat along the first axes.
  Multivector nearest(int count) const {
    Multivector foot = center;
    for (int k = 0; k < count; ++k) foot -= (center | sandwich(turn, axis(k)))[0] * sandwich(turn, axis(k));
    return foot;
  }

  void expect_row(const std::vector<double>& got, const Multivector& expected, double size) const {
    for (int k = 0; k < dimensions; ++k) EXPECT_NEAR(got.at(k), row(expected)[k], 1e-11 * size);
  }
  void expect_object(const sugar::Info& found, const std::string& name, int count) const {
    ASSERT_EQ(found.text("Object"), name);
    EXPECT_EQ(found.number("dimension"), count);
    if (count == 0) return;
    EXPECT_TRUE(near(found.multivector("attitude"), sandwich(turn, span(count)), 1e-11));
    if (count == 1) expect_row(found.numbers("direction"), sandwich(turn, axis(0)), 1);
    ASSERT_EQ(found.has("normal"), count == dimensions - 1);
    if (count == dimensions - 1) {
      EXPECT_NEAR(std::abs((found.multivector("n") | sandwich(turn, axis(count)))[0]), 1, 1e-11);
    }
  }

  sugar::Algebra algebra;
  int dimensions;
  double unit, radius, weight;
  Multivector turn, motor, center, start;
};

void for_each_scene(bool conformal, const std::function<void(const Scene&)>& check) {
  for (int n = 2; n <= 5; ++n) {
    for_each_space({conformal ? conformal_space(n, 0, 0) : orthogonal_space(n, 0, 1)},
                   [&](const Space& space, Sampler& sample) {
                     for (int exponent = -6; exponent <= 6; exponent += kTakesSample ? 6 : 1) {
                       SCOPED_TRACE("the unit is 1e" + std::to_string(exponent));
                       for (int k = 0; k < (kTakesSample ? 1 : n <= 3 ? 8 : 2); ++k)
                         check({space, n, std::pow(10, exponent), sample});
                     }
                   });
  }
}

// The blade in the outer reading, and its dual in the dual one.
std::vector<sugar::Info> both_readings(const Scene& scene, const Multivector& blade) {
  return {info(scene.moved(blade), SUGAR_READING_OUTER), info(scene.moved(dual(blade)), SUGAR_READING_DUAL)};
}

std::string round_name(int count) {
  return count == 1 ? "Dipole" : count == 2 ? "Circle" : "Sphere";
}

std::string flat_name(int count) {
  return count == 0 ? "Flat Point" : count == 1 ? "Line" : "Plane";
}

}  // namespace

TEST(shapes, rounds_through_points_come_back) {
  for_each_scene(true, [](const Scene& scene) {
    Multivector blade = scene.at(-scene.radius * scene.axis(0));
    for (int count = 1; count <= scene.dimensions; ++count) {
      blade ^= scene.at(scene.radius * scene.axis(count - 1));
      std::vector found = both_readings(scene, blade);
      found.push_back(info(scene.moved(blade)));
      for (const sugar::Info& round : found) {
        scene.expect_object(round, round_name(count), count);
        EXPECT_EQ(round.number("real"), 1);
        EXPECT_NEAR(round.number("radius"), scene.radius, 1e-11 * scene.unit);
        scene.expect_row(round.numbers("center"), scene.center, scene.unit);
        if (count > 1) continue;
        const Multivector reach = scene.radius * sandwich(scene.turn, scene.axis(0));
        scene.expect_row(coordinates(round.multivector("P1")), scene.center - reach, scene.unit);
        scene.expect_row(coordinates(round.multivector("P2")), scene.center + reach, scene.unit);
      }
      EXPECT_EQ(info(scene.moved(dual(blade))).text("Representation"), "Dual");
    }
  });
}

TEST(shapes, imaginary_rounds_tangents_and_points_come_back) {
  for_each_scene(true, [](const Scene& scene) {
    const Multivector n0 = scene.algebra("n0");
    const Multivector imaginary = n0 - scene.radius * scene.radius / 2 * scene.algebra("ni");
    for (int count = 0; count <= scene.dimensions; ++count) {
      const auto placed = [&](const Multivector& x) {
        return sandwich(translator(scene.start), x ^ scene.span(count));
      };
      for (const sugar::Info& tangent : both_readings(scene, placed(n0))) {
        scene.expect_object(tangent, count == 0 ? "Point" : "Tangent", count);
        scene.expect_row(tangent.numbers("center"), scene.center, scene.unit);
      }
      if (count == 0) continue;
      for (const sugar::Info& round : both_readings(scene, placed(imaginary))) {
        scene.expect_object(round, round_name(count), count);
        EXPECT_EQ(round.number("real"), 0);
        EXPECT_NEAR(round.number("radius"), scene.radius, 1e-11 * scene.unit);
        scene.expect_row(round.numbers("center"), scene.center, scene.unit);
      }
    }
    EXPECT_EQ(info(-scene.moved(scene.at(0 * n0))).text("Object"), "Point");
  });
}

TEST(shapes, conformal_flats_and_directions_come_back) {
  for_each_scene(true, [](const Scene& scene) {
    const Multivector ni = scene.algebra("ni");
    Multivector points = scene.at(0 * ni);
    for (int count = 0; count < scene.dimensions; ++count) {
      const Multivector blade = points ^ ni;
      for (const sugar::Info& flat : {info(scene.moved(blade)), info(scene.moved(dual(blade)))}) {
        scene.expect_object(flat, flat_name(count), count);
        scene.expect_row(flat.numbers("point"), scene.nearest(count), scene.unit);
      }
      for (const sugar::Info& direction : both_readings(scene, scene.span(count + 1) ^ ni))
        scene.expect_object(direction, "Direction", count + 1);
      points ^= scene.at(scene.radius * scene.axis(count));
    }
  });
}

TEST(shapes, projective_flats_and_directions_come_back) {
  for_each_scene(false, [](const Scene& scene) {
    const Multivector place = scene.at(scene.algebra.scalar(0));
    for (int count = 0; count < scene.dimensions; ++count) {
      const sugar::Info flat = info(scene.moved(dual(undual(place) ^ scene.span(count))));
      scene.expect_object(flat, count == 0 ? "Point" : flat_name(count), count);
      scene.expect_row(flat.numbers("point"), scene.nearest(count), scene.unit);
      scene.expect_object(info(scene.moved(dual(scene.span(count + 1)))), "Direction", count + 1);
    }
    scene.expect_object(info(scene.moved(place & scene.at(scene.radius * scene.axis(0)))), "Line", 1);
    scene.expect_row(coordinates(-scene.moved(place)), scene.center, scene.unit);
  });
}

TEST(shapes, what_is_no_blade_is_refused_in_every_unit) {
  for_each_scene(true, [](const Scene& scene) {
    const Multivector x = scene.radius * scene.axis(0);
    const Multivector y = scene.radius * scene.axis(1);
    const Multivector dipoles = (scene.at(x) ^ scene.at(y)) + (scene.at(-2 * x) ^ scene.at(x + y));
    EXPECT_EQ(outcome([&] { info(scene.moved(dipoles)); }), "domain");
    EXPECT_EQ(outcome([&] { info(scene.moved(scene.at(x) + scene.unit)); }), "domain");
  });
}

TEST(shapes, motors_convert_to_poses_and_back) {
  for (const bool conformal : {true, false}) {
    for_each_scene(conformal, [](const Scene& scene) {
      const int n = scene.dimensions;
      const std::vector<double> matrix = pose(scene.weight * scene.motor);
      const std::vector<double> start = scene.row(scene.start);
      std::vector<double> image(n);
      for (int k = 0; k < n * (n + 1); ++k)
        image[k / (n + 1)] += matrix[k] * (k % (n + 1) < n ? start[k % (n + 1)] : 1);
      scene.expect_row(image, scene.center, scene.unit);

      const double sign = scene.turn[0] < 0 ? -1 : 1;
      EXPECT_TRUE(near(from_pose(scene.algebra, matrix), sign * scene.motor));
      EXPECT_TRUE(near(from_rotation_matrix(scene.algebra, rotation_matrix(scene.motor)), sign * scene.turn));
      if (n == 3) {
        EXPECT_TRUE(near(from_quaternion(scene.algebra, quaternion(scene.motor)), scene.turn));
      }
    });
  }
}

TEST(shapes, half_turns_lose_no_digits) {
  for_each_space({orthogonal_space(3, 0, 0)}, [](const Space& space, Sampler& sample) {
    for (const double short_of : {0.0, 1e-15, 1e-12, 1e-8, 1e-4}) {
      const Multivector turn = rotor(std::acos(-1) - short_of, sample.of_grade(2));
      const Multivector found = from_rotation_matrix(space.algebra, rotation_matrix(turn));
      EXPECT_TRUE(near((found * ~turn)[0] * found, turn, 1e-14));
    }
  });
}
