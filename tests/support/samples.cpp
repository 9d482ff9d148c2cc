#include "support/samples.hpp"

#include <hwy/targets.h>

#include <numeric>

using sugar::Matrix;
using sugar::Multivector;

namespace {

std::vector<std::complex<double>> all_coefficients(const Matrix& a) {
  std::vector<std::complex<double>> all(a.rows() * a.columns() * a.algebra().blade_count());
  sugar::check(sugar_mat_coefficients_complex(a.get(), reinterpret_cast<double*>(all.data()), all.size()));
  return all;
}

Matrix as_matrix(const Multivector& a) {
  return Matrix::from(sugar_mat_from_mv, a.get());
}

Multivector at_unit_size(const Multivector& a) {
  const std::vector<double> x = a.coefficients();
  const double size = std::sqrt(std::inner_product(x.begin(), x.end(), x.begin(), 0.0));
  if (!laws_are_exact()) return size == 0 ? a : a * (0.9 / size);
  std::vector<double> rounded = x;
  for (double& coefficient : rounded) coefficient = size == 0 ? 0 : std::round(coefficient * 58 / size) / 64;
  return sym(Multivector(a.algebra(), rounded));
}

}  // namespace

Sampler::Sampler(const sugar::Algebra& algebra, uint64_t salt) : algebra_(algebra), state_(salt) {
  for (const char c : algebra.str()) state_ = state_ * 131 + c;
}

double Sampler::number() {
  state_ = state_ * 6364136223846793005U + 1442695040888963407U;
  return static_cast<double>(state_ >> 11) * 0x1p-52 - 1;
}

Multivector Sampler::dense() {
  std::vector<double> coefficients(algebra_.blade_count());
  for (double& x : coefficients) x = number();
  return at_unit_size({algebra_, coefficients});
}

Multivector Sampler::complex() {
  const Multivector real = dense();
  return real * 0.7 + algebra_.scalar({0, 0.7}) * dense();
}

Multivector Sampler::of_grade(int k) {
  return at_unit_size(grade(dense(), k));
}

Multivector Sampler::sparse(size_t terms) {
  std::vector<double> coefficients(algebra_.blade_count());
  for (size_t k = 0; k < terms; ++k) {
    const double value = number();
    coefficients[(state_ >> 20) % coefficients.size()] = value;
  }
  return at_unit_size({algebra_, coefficients});
}

Multivector Sampler::even() {
  const Multivector a = dense();
  return at_unit_size(a + maininvolution(a));
}

std::vector<Multivector> Sampler::assorted() {
  return {dense(), complex(), sparse(3), even(), of_grade(1), of_grade(2)};
}

Matrix Sampler::matrix(size_t rows, size_t columns) {
  std::vector<Multivector> entries;
  while (entries.size() < rows * columns) entries.push_back(dense());
  return {algebra_, rows, columns, entries};
}

Multivector in(const sugar::Algebra& algebra, const Multivector& a) {
  return Multivector::complex(algebra, a.complex_coefficients());
}

Matrix in(const sugar::Algebra& algebra, const Matrix& a) {
  const auto all = all_coefficients(a);
  return Matrix::from(sugar_mat_create_complex, algebra.get(), a.rows(), a.columns(),
                      reinterpret_cast<const double*>(all.data()), all.size());
}

double largest(const Matrix& a) {
  double size = 0;
  for (const std::complex<double> z : all_coefficients(a)) size = std::max(size, std::abs(z));
  return size;
}

double largest(const Multivector& a) {
  return largest(as_matrix(a));
}

testing::AssertionResult near(const Matrix& got, const Matrix& expected, double tolerance) {
  if (got.rows() != expected.rows() || got.columns() != expected.columns())
    return testing::AssertionFailure() << "the shapes differ";
  if (is_symbolic(got) && is_symbolic(expected)) tolerance = 0;
  const double error = largest(got - expected) / std::max(1.0, largest(expected));
  if (error <= tolerance) return testing::AssertionSuccess();
  constexpr size_t kShown = 200;
  return testing::AssertionFailure() << "the error is " << error << ": got " << got.str().substr(0, kShown)
                                     << ", expected " << expected.str().substr(0, kShown);
}

testing::AssertionResult near(const Multivector& got, const Multivector& expected, double tolerance) {
  return near(as_matrix(got), as_matrix(expected), tolerance);
}

std::string outcome(const std::function<void()>& action) {
  try {
    action();
  } catch (const sugar::Error& error) {
    return sugar_status_name(error.status());
  }
  return "ok";
}

void for_each_space(const std::vector<Space>& spaces,
                    const std::function<void(const Space&, Sampler&)>& check) {
  for (size_t k = 0; k < spaces.size(); ++k) {
    const Space& space = spaces[k];
    if (kTakesSample && (k % (1 + spaces.size() / 10) != 0 || space.vectors() > 8)) continue;
    SCOPED_TRACE(space.algebra.str());
    Sampler sampler(space.algebra);
    EXPECT_NO_THROW(check(space, sampler));
  }
}

void for_each_instruction_set(const std::function<void()>& check) {
  for (const int64_t target : hwy::SupportedAndGeneratedTargets()) {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    check();
  }
  hwy::SetSupportedTargetsForTest(0);
}
