// A free rigid body in PGA. One bivector holds its spin and its drift, and one line its momentum, so Newton's
// and Euler's laws are a single equation. Spun about its middle axis, the body tumbles but keeps its energy.
//
//   c++ -std=c++17 rigid_body.cpp $(pkg-config --cflags --libs sugar)
#include <cmath>
#include <iostream>
#include <sugar/sugar.hpp>

namespace {

using sugar::Multivector;

// In its own frame, at its centre of mass and along its principal axes.
class Body {
 public:
  explicit Body(const sugar::Algebra& space)
      : space_(space), inertia_(space("1*e23 + 2*e13 + 2.8*e12 + 5*(e14 + e24 + e34)").coefficients()) {}

  Multivector momentum(const Multivector& velocity) const {
    std::vector<double> parts = velocity.coefficients();
    for (size_t k = 0; k < parts.size(); ++k) parts[k] *= inertia_[k];
    return dual(Multivector(space_, parts));
  }
  Multivector velocity(const Multivector& momentum) const {
    std::vector<double> parts = undual(momentum).coefficients();
    for (size_t k = 0; k < parts.size(); ++k) parts[k] = inertia_[k] > 0 ? parts[k] / inertia_[k] : 0;
    return {space_, parts};
  }
  double energy(const Multivector& momentum) const { return (momentum ^ velocity(momentum))["e1234"] / 2; }

 private:
  sugar::Algebra space_;
  std::vector<double> inertia_;  // the moment or the mass that belongs to each blade
};

bool simulate() {
  const sugar::Algebra space(3, 0, 1);
  const Body body(space);
  Multivector motor = space.scalar(1);
  Multivector momentum = body.momentum(space("2*e31 + 0.05*e23 - 0.2*e14"));
  const Multivector first_momentum = momentum;
  const double first_energy = body.energy(momentum);

  const double step = 0.005;
  const Multivector center = point(space, {0, 0, 0});
  const Multivector pole = point(space, {0, 1, 0});
  std::vector<std::vector<double>> center_path;
  std::vector<std::vector<double>> pole_path;
  double energy_drift = 0;
  for (int k = 0; k < 4000; ++k) {
    if (k % 10 == 0) {
      center_path.push_back(coordinates(sandwich(motor, center)));
      pole_path.push_back(coordinates(sandwich(motor, pole)));
    }
    // The implicit midpoint rule keeps every quadratic invariant, and the energy is one.
    Multivector middle = momentum;
    for (int pass = 0; pass < 8; ++pass)
      middle = momentum + step / 2 * commutator(body.velocity(middle), middle);
    momentum = 2 * middle - momentum;
    motor *= exp(-step / 2 * body.velocity(middle));
    energy_drift = std::max(energy_drift, std::abs(body.energy(momentum) / first_energy - 1));
  }

  sugar::Figure figure;
  figure.add_polyline(pole_path, "end of the middle axis");
  figure.add_polyline(center_path, "centre of mass");
  figure.set_title("A free body tumbles as it drifts");
  figure.save("rigid_body.svg");

  std::cout << "energy " << first_energy << ", largest relative change " << energy_drift << "\n";
  // Seen from the world, the momentum is constant too, to the order of the step squared.
  return energy_drift < 1e-12 && isapprox(sandwich(motor, momentum), first_momentum, 1e-3);
}

}  // namespace

int main() {
  try {
    return simulate() ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
}
