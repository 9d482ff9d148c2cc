#include "symbolic/graph/evaluation.hpp"

#include <cln/dfloat.h>
#include <cln/float.h>
#include <cln/real.h>
#include <ginac/lst.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "symbolic/graph/balls.hpp"
#include "symbolic/graph/rewriting.hpp"
#include "symbolic/graph/signs.hpp"
#include "symbolic/graph/walk.hpp"

namespace sugar::symbolic {
namespace {

constexpr int kProbeBits = 192;
constexpr int kFirstBits = 512;
constexpr int kMostBits = 1 << 16;
// A double has 53.
constexpr double kWantedBits = 72;
constexpr int kPointsForOneFormula = 2;
constexpr int kPointsForPieces = 24;

// Where the symbols are put. Point 0 depends on nothing but their names, so that nodes can keep its values.
class Point {
 public:
  explicit Point(int index, double landmark = 0) : index_(index), landmark_(landmark) {}

  cln::cl_N value_of(const Node& symbol) const {
    std::uint64_t state =
        std::hash<std::string>()(symbol.label()) + 0x51ed27 * static_cast<std::uint64_t>(index_);
    const auto uniform = [&state] {
      state = (state ^ (state >> 29U)) * 0xd6e8feb86659fd93 + 0x9e3779b97f4a7c15;
      return static_cast<double>(state >> 11U) * 0x1p-53;
    };
    const auto coordinate = [&]() -> cln::cl_R {
      constexpr std::array kScales = {1.0, 1.0, 0.25, 4.0, 0.01, 30.0};
      uniform();
      const double scale = index_ < 4 ? 1 : kScales[static_cast<std::size_t>(uniform() * kScales.size())];
      // Points 2 and 3 give all symbols one sign.
      const bool is_negative = index_ == 3 || (index_ != 2 && uniform() < 0.5);
      const double x = (0.3 + uniform()) * scale * (is_negative ? -1 : 1);
      return cln::rational(
          cln::cl_DF(landmark_ == 0 ? x : landmark_ * (1 + (index_ % 2 == 0 ? 1e-4 : -1e-4) * uniform())));
    };
    const cln::cl_R real = coordinate();
    if (symbol.signs() == kPositive) return cln::abs(real);
    return symbol.signs() == kReal ? cln::cl_N(real) : cln::complex(real, coordinate());
  }

 private:
  int index_;
  double landmark_;
};

class Evaluation : public Walk<Ball> {
 public:
  Evaluation(int bits, Point point) : arithmetic_(bits), point_(point), keeps_values_(bits == kProbeBits) {}
  // Of the term of a residue sum, at one root.
  Evaluation(Evaluation& outer, const Ball& root)
      : arithmetic_(outer.arithmetic_), point_(outer.point_), outer_(&outer) {
    assign(bound_variable(), root);
  }

  double range() const { return arithmetic_.range(); }

 private:
  Ball number(const Number& x) override { return arithmetic_.number(x.to_cl_N()); }
  Ball sum(Values& terms) override { return arithmetic_.sum(terms); }
  Ball raise(const Ball& base, long exponent) override { return arithmetic_.raise(base, exponent); }
  Ball product(Values& factors) override {
    for (std::size_t k = 1; k < factors.size(); ++k)
      factors[0] = arithmetic_.multiply(factors[0], factors[k]);
    return factors[0];
  }

  bool is_outer(const Node& x) const { return outer_ != nullptr && !x.traits().has_bound_variable; }
  bool enters(const Node& x) override {
    return !is_outer(x) && !(keeps_values_ && x.probe) && x.kind() != Kind::residue_sum;
  }

  Ball node(const Node& x) override {
    if (is_outer(x)) return (*outer_)(x);
    if (!keeps_values_) return compute(x);
    if (!x.probe) x.probe = compute(x);
    return *x.probe;
  }

  Ball compute(const Node& x) {
    switch (x.kind()) {
      case Kind::pi:
        return arithmetic_.pi();
      case Kind::symbol:
        return arithmetic_.number(point_.value_of(x));
      case Kind::part:
        return tree(x.argument());
      case Kind::power:
        return arithmetic_.function(
            Kind::exp, 0,
            arithmetic_.multiply(tree(x.arguments()[1]),
                                 arithmetic_.function(Kind::log, 0, tree(x.argument()))));
      case Kind::heaviside:
        if (x.traits().has_symbols) return arithmetic_.function(x.kind(), 0, tree(x.argument()));
        return arithmetic_.multiply(
            arithmetic_.add(arithmetic_.function(Kind::sign, 0, tree(x.argument())), number(1)),
            number(Number(1, 2)));
      case Kind::residue_sum:
        return residue_sum(x);
      default:
        return arithmetic_.function(x.kind(), x.order(), tree(x.argument()));
    }
  }

  Ball residue_sum(const Node& x) {
    const Exs coefficients(x.arguments().begin() + 1, x.arguments().end());
    Values polynomial;
    for (const Ex& coefficient : coefficients) polynomial.push_back((*this)(coefficient));
    polynomial.push_back(arithmetic_.number(1));
    // The sums in one function of a multivector share their polynomial.
    const Ex key = GiNaC::lst(coefficients.begin(), coefficients.end());
    if (!roots_.contains(key)) roots_.emplace(key, arithmetic_.roots(polynomial));

    // The Taylor coefficients of the term.
    Exs series = {x.argument()};
    Values residues;
    for (const auto& [root, multiplicity] : roots_.at(key)) {
      const auto count = static_cast<std::size_t>(multiplicity);
      while (series.size() < count)
        series.push_back(derivative(series.back(), bound_variable()) / series.size());
      const Values divisor = arithmetic_.shifted(polynomial, root, 2 * count);
      Evaluation at_root(*this, root);
      Values quotient;
      for (std::size_t k = 0; k < count; ++k) {
        Ball rest = at_root(series[k]);
        for (std::size_t j = 0; j < k; ++j)
          rest = arithmetic_.subtract(rest, arithmetic_.multiply(quotient[j], divisor[count + k - j]));
        quotient.push_back(arithmetic_.divide(rest, divisor[count]));
      }
      residues.push_back(quotient.back());
    }
    return arithmetic_.sum(residues);
  }

  BallArithmetic arithmetic_;
  Point point_;
  bool keeps_values_ = false;
  Evaluation* outer_ = nullptr;
  std::map<Ex, std::vector<BallArithmetic::Root>, GiNaC::ex_is_less> roots_;
};

struct Outcome {
  enum State { value, zero, pole, undecided } state = undecided;
  Ball ball = {};
};

Outcome attempt(Evaluation& evaluation, const Ex& e) {
  try {
    const Ball ball = evaluation(e);
    return {vanishes(ball) ? Outcome::zero : Outcome::value, ball};
  } catch (const AtPole&) {
    return {Outcome::pole};
  } catch (const OutOfReach&) {
    return {};
  } catch (const cln::floating_point_exception&) {
    return {};
  }
}

// Raises the precision until each has an accurate value, or vanishes by a margin that nothing in it explains.
std::vector<Outcome> outcomes_at(const Point& point, std::span<const Ex> expressions) {
  std::vector<Outcome> outcomes(expressions.size());
  for (int bits = kFirstBits;;) {
    Evaluation evaluation(bits, point);
    bool is_done = true;
    double margin = 0;
    for (std::size_t k = 0; k < expressions.size(); ++k) {
      if (outcomes[k].state != Outcome::undecided) continue;
      const Outcome outcome = attempt(evaluation, expressions[k]);
      margin = 256 + (bits < kMostBits ? 4 : 1) * evaluation.range();
      const bool is_decided =
          (outcome.state == Outcome::value && outcome.ball.error < outcome.ball.size - kWantedBits) ||
          (outcome.state == Outcome::zero && outcome.ball.error < -margin) ||
          (outcome.state == Outcome::pole && bits > 2 * margin);
      if (is_decided) outcomes[k] = outcome;
      is_done &= is_decided;
    }
    if (is_done || bits == kMostBits || evaluation.range() > kMostBits) return outcomes;
    bits = static_cast<int>(std::clamp<double>(1.25 * margin, std::min(2 * bits, kMostBits), kMostBits));
  }
}

// The places where a sum inside a function changes sign, such as 1000 in abs(x-1000).
std::set<double> landmarks_in(std::span<const Ex> expressions) {
  constexpr std::size_t kMostLandmarks = 16;
  std::set<double> landmarks;
  const auto add = [&](const auto& self, const Ex& e) -> void {
    for (const Ex& operand : e) self(self, operand);
    if (!is_sum(e) || !Operands::number(e).is_real()) return;
    for (const auto& pair : Operands::pairs(e)) {
      const Number ratio = Operands::number(e) / number_of(pair.coeff);
      if (!ratio.is_real() || GiNaC::abs(ratio) > 1e100 || GiNaC::abs(ratio) < 1e-100) continue;
      landmarks.insert({ratio.to_double(), -ratio.to_double()});
    }
  };
  for (const Node* node : nodes_in(expressions)) {
    if (node->traits().is_piecewise && node->kind() != Kind::part) add(add, node->argument());
  }
  while (landmarks.size() > kMostLandmarks) landmarks.erase(std::next(landmarks.begin(), kMostLandmarks / 2));
  return landmarks;
}

std::vector<Point> points_for(std::span<const Ex> expressions) {
  const Traits traits = traits_of(expressions);
  const int count = traits.is_piecewise ? kPointsForPieces : traits.is_constant() ? 1 : kPointsForOneFormula;
  std::vector<Point> points;
  points.reserve(count);
  for (int index = 0; index < count; ++index) points.emplace_back(index);
  for (const double landmark : traits.is_piecewise ? landmarks_in(expressions) : std::set<double>()) {
    points.emplace_back(count, landmark);
    points.emplace_back(count + 1, landmark);
  }
  return points;
}

// A value at any point beats zero, which beats a pole.
std::vector<Outcome::State> states_of(std::span<const Ex> expressions) {
  std::vector<Outcome::State> states(expressions.size(), Outcome::undecided);
  Evaluation probe(kProbeBits, Point(0));
  std::vector<std::size_t> open;
  Exs suspects;
  for (std::size_t k = 0; k < expressions.size(); ++k) {
    if (is_number(expressions[k])) {
      states[k] = expressions[k].is_zero() ? Outcome::zero : Outcome::value;
    } else if (attempt(probe, expressions[k]).state == Outcome::value) {
      states[k] = Outcome::value;
    } else {
      open.push_back(k);
      suspects.push_back(expressions[k]);
    }
  }
  if (open.empty()) return states;
  for (const Point& point : points_for(suspects)) {
    const std::vector<Outcome> outcomes = outcomes_at(point, suspects);
    for (std::size_t k = 0; k < open.size(); ++k) {
      states[open[k]] = std::min(states[open[k]], outcomes[k].state);
      if (states[open[k]] == Outcome::value) suspects[k] = 1;
    }
  }
  return states;
}

[[noreturn]] void fail_hidden_pole() {
  fail(Status::domain, "this is a pole: a denominator, or the argument of a logarithm, is 0");
}

double to_double(const cln::cl_R& x) {
  if (cln::zerop(x)) return 0;
  // CLN has no subnormals, so the exponent is applied here.
  const cln::cl_F value = cln::cl_float(x, static_cast<cln::float_format_t>(kProbeBits));
  const auto exponent = cln::float_exponent(value);
  const double result = std::ldexp(cln::double_approx(cln::scale_float(value, -exponent)),
                                   static_cast<int>(std::clamp<long>(exponent, -2000, 2000)));
  if (!std::isfinite(result)) fail(Status::overflow, "the result is too large for double precision");
  return result;
}

}  // namespace

std::vector<std::complex<double>> to_complex(std::span<const Ex> constants) {
  Exs open(constants.begin(), constants.end());
  std::vector<cln::cl_N> values(open.size());
  Evaluation probe(kProbeBits, Point(0));
  for (std::size_t k = 0; k < open.size(); ++k) {
    const Outcome quick = is_number(open[k])
                              ? Outcome{Outcome::value, {number_of(open[k]).to_cl_N(), kWantedBits, -1}}
                              : attempt(probe, open[k]);
    if (quick.state != Outcome::value || quick.ball.error > quick.ball.size - kWantedBits) continue;
    // A product leaves its rounding in the part that should be 0.
    values[k] =
        is_number(open[k]) ? quick.ball.value : BallArithmetic(kProbeBits).sum({&quick.ball, 1}).value;
    open[k] = 0;
  }
  const std::vector<Outcome> outcomes = outcomes_at(Point(0), open);
  std::vector<std::complex<double>> numbers;
  for (std::size_t k = 0; k < open.size(); ++k) {
    if (outcomes[k].state == Outcome::pole) fail_hidden_pole();
    if (outcomes[k].state == Outcome::undecided)
      fail(Status::overflow, "the value is too extreme to compute");
    if (!open[k].is_zero()) values[k] = BallArithmetic(kFirstBits).sum({&outcomes[k].ball, 1}).value;
    numbers.emplace_back(to_double(cln::realpart(values[k])), to_double(cln::imagpart(values[k])));
  }
  return numbers;
}

std::vector<bool> are_zero(std::span<const Ex> expressions) {
  std::vector<bool> answers;
  const std::vector<Outcome::State> states = states_of(expressions);
  for (std::size_t k = 0; k < states.size(); ++k) {
    if (states[k] == Outcome::pole) fail_hidden_pole();
    if (states[k] == Outcome::undecided && (signs_of(expressions[k]) & kZero) != 0)
      fail(Status::unable, "cannot decide whether an expression is 0: its values are too extreme");
    answers.push_back(states[k] == Outcome::zero);
  }
  return answers;
}

std::vector<bool> are_surely_zero(std::span<const Ex> expressions) {
  std::vector<bool> answers;
  for (const Outcome::State state : states_of(expressions)) answers.push_back(state == Outcome::zero);
  return answers;
}

void reveal_constants(std::span<Ex* const> expressions) {
  Evaluation probe(kProbeBits, Point(0));
  std::vector<std::pair<Ex*, int>> suspects;
  Exs differences;
  for (Ex* e : expressions) {
    if (is_number(*e) || traits_of(*e).is_piecewise) continue;
    const Outcome quick = attempt(probe, *e);
    const bool has_value = quick.state == Outcome::value;
    if (has_value && std::abs(quick.ball.size) > 1e-9) continue;
    const int guess = !has_value ? 0 : cln::plusp(cln::realpart(quick.ball.value)) ? 1 : -1;
    suspects.emplace_back(e, guess);
    differences.push_back(*e - guess);
  }
  const std::vector<bool> zeros = are_surely_zero(differences);
  for (std::size_t k = 0; k < zeros.size(); ++k) {
    if (zeros[k]) *suspects[k].first = suspects[k].second;
  }
}

void require_values(std::span<const Ex> expressions) {
  Evaluation probe(kProbeBits, Point(0));
  for (const Ex& e : expressions) {
    if (!is_number(e) && attempt(probe, e).state == Outcome::pole && states_of({&e, 1})[0] == Outcome::pole)
      fail_hidden_pole();
  }
}

std::optional<Signs> probed_signs(const Ex& constant) {
  Evaluation probe(kProbeBits, Point(0));
  const Outcome outcome = attempt(probe, constant);
  if (outcome.state != Outcome::value) return std::nullopt;
  const Ball ball = BallArithmetic(kProbeBits).sum({&outcome.ball, 1});
  if (!cln::zerop(cln::imagpart(ball.value))) return kNotReal;
  // An imaginary part could hide below the rounding if there are very large or very long numbers.
  if (vanishes(ball) || ball.error > ball.size - probe.range() - kWantedBits) return std::nullopt;
  return cln::plusp(cln::realpart(ball.value)) ? kPositive : kNegative;
}

}  // namespace sugar::symbolic
