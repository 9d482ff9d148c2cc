// Groups the eigenvalues of a Schur form so that one Taylor series serves each group.
#pragma once

#include "numeric/blocks/view.hpp"
#include "numeric/functions/scalar_function.hpp"

namespace sugar::numeric {

struct Cluster {
  List<std::size_t> members;  // positions on the diagonal
  Complex centre;
  double radius = 0;
  // Absent where the members are one eigenvalue to rounding.
  std::optional<Series> series;
};

// The eigenvalues of shift + t, for t upper triangular and known to within `tolerance`.
class Spectrum {
 public:
  Spectrum(const ScalarFunction& function, View<const Complex> t, Complex shift, double tolerance);

  // Each eigenvalue, moved onto a singular point or a cut if it is there to rounding.
  const List<Complex>& anchors() const { return anchors_; }

  // Joins eigenvalues closer than `gap` times the function's reach, as far as a series allows.
  List<Cluster> clusters(double gap, int nulls) const;

 private:
  Complex eigenvalue(std::size_t k) const { return shift_ + t_(k, k); }
  bool is_eigenvalue_to_rounding(Complex z) const;
  bool are_one_to_rounding(Complex a, Complex b) const;
  Cluster gather(std::span<const std::size_t> members) const;
  bool agrees_at_members(const Series& series, const Cluster& cluster) const;

  const ScalarFunction& function_;
  View<const Complex> t_;
  Complex shift_;
  double tolerance_;
  double norm_;
  List<Complex> anchors_;
};

}  // namespace sugar::numeric
