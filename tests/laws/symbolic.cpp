// Computing and then substituting equals substituting and then computing, by the numeric engine.
#include <thread>

#include "support/samples.hpp"

using sugar::Algebra;
using sugar::Expr;
using sugar::Matrix;
using sugar::Multivector;

namespace {

using Function = sugar_status (*)(const sugar_mv*, sugar_mv**);

const std::vector<Function> kFunctions = {
    sugar_mv_exp,   sugar_mv_log,   sugar_mv_sqrt, sugar_mv_sin,   sugar_mv_cos,   sugar_mv_tan,
    sugar_mv_cot,   sugar_mv_sec,   sugar_mv_csc,  sugar_mv_sinh,  sugar_mv_cosh,  sugar_mv_tanh,
    sugar_mv_coth,  sugar_mv_sech,  sugar_mv_csch, sugar_mv_asin,  sugar_mv_acos,  sugar_mv_atan,
    sugar_mv_acot,  sugar_mv_asec,  sugar_mv_acsc, sugar_mv_asinh, sugar_mv_acosh, sugar_mv_atanh,
    sugar_mv_acoth, sugar_mv_asech, sugar_mv_acsch};

// Symbols, with a value for each.
class Point {
 public:
  Point(const Algebra& algebra, Sampler& sample) : algebra_(algebra), sample_(sample) {}

  size_t choose(size_t count) {
    return static_cast<size_t>((sample_.number() + 1) / 2 * static_cast<double>(count));
  }

  Expr symbol() {
    const auto assumption =
        static_cast<sugar_assumption>(choose(4) == 0 ? choose(3) : size_t{SUGAR_ASSUME_REAL});
    const double value = std::round(200 + 900 * std::abs(sample_.number())) / 997;
    symbols_.push_back(Expr::symbol("x" + std::to_string(symbols_.size()), assumption));
    values_.emplace_back(assumption == SUGAR_ASSUME_POSITIVE || choose(2) == 0 ? value : -value);
    return symbols_.back();
  }

  // A scalar part and a few other terms.
  Multivector sparse(size_t terms) {
    Multivector a = symbol() * algebra_.blade(0);
    for (size_t k = 0; k < terms; ++k) {
      const Expr x = symbol();
      a += (choose(4) == 0 ? sin(x) * symbols_[0] : x) * algebra_.blade(choose(algebra_.blade_count()));
    }
    return a;
  }

  Multivector generic() {
    std::vector<Expr> coefficients;
    while (coefficients.size() < algebra_.blade_count()) coefficients.push_back(symbol());
    return symbolic_multivector(algebra_, coefficients);
  }

  Matrix matrix(size_t rows, size_t columns) {
    std::vector<Multivector> entries;
    while (entries.size() < rows * columns) entries.push_back(sparse(choose(2)));
    return {algebra_, rows, columns, entries};
  }

  template <class Value>
  Value operator()(const Value& a) const {
    return to_double(subs(a, symbols_, values_));
  }

 private:
  Algebra algebra_;
  Sampler& sample_;
  std::vector<Expr> symbols_;
  std::vector<Expr> values_;
};

template <class Value, class Compute>
testing::AssertionResult commutes(const Point& at, const Value& a, Compute compute) {
  const auto expected = compute(at(a));
  return near(at(compute(a)), expected, 1e-11 * std::pow(std::max(1.0, largest(expected)), 2))
         << " for " << a.str().substr(0, 200);
}

std::vector<Space> small_spaces() {
  return kTakesSample ? std::vector{orthogonal_space(0, 1, 0)} : all_spaces(2);
}

std::vector<Space> spaces_up_to(int vectors) {
  std::vector<Space> spaces = all_spaces(3);
  for (const Space& space : {orthogonal_space(3, 0, 1), orthogonal_space(1, 3, 0), conformal_space(3, 0, 0),
                             orthogonal_space(4, 2, 0), orthogonal_space(6, 2, 1), conformal_space(10, 0, 0),
                             orthogonal_space(15, 1, 0)}) {
    if (space.vectors() <= vectors) spaces.push_back(space);
  }
  return spaces;
}

// A formula in t, of a kind that has a Laplace transform.
Expr random_signal(Point& point, const Expr& t) {
  const auto number = [&] { return Expr(static_cast<double>(point.choose(6)) + 1) / 2; };
  const auto piece = [&]() -> Expr {
    const Expr angle = number() * t + static_cast<double>(point.choose(2));
    const std::vector<Expr> pieces = {t,           exp(-angle), sin(angle), cos(angle),
                                      sinh(angle), cosh(angle), number()};
    return pieces[point.choose(pieces.size())];
  };
  const Expr first = piece();
  const Expr second = piece();
  const Expr third = piece();
  return first * second + third * piece();
}

}  // namespace

TEST(symbolic, products_and_maps_commute_with_substitution) {
  for_each_space(spaces_up_to(16), [](const Space& space, Sampler& sample) {
    Point at(space.algebra, sample);
    const Multivector a = space.vectors() <= 4 ? at.generic() : at.sparse(5);
    const Multivector b = at.sparse(3);
    for (const auto product :
         {sugar_mv_add, sugar_mv_mul, sugar_mv_div, sugar_mv_inner, sugar_mv_outer, sugar_mv_lcontract,
          sugar_mv_rcontract, sugar_mv_vee, sugar_mv_commutator, sugar_mv_sandwich}) {
      const auto of = [product](const Multivector& x, const Multivector& y) {
        return Multivector::from(product, x.get(), y.get());
      };
      EXPECT_TRUE(near(at(of(a, b)), of(at(a), at(b)), 1e-10));
    }
    for (const Function map :
         {sugar_mv_reverse, sugar_mv_conj, sugar_mv_dual, sugar_mv_undual, sugar_mv_complement, sugar_mv_abs,
          sugar_mv_real, sugar_mv_normalize, sugar_mv_complex_conjugate}) {
      EXPECT_TRUE(commutes(at, a, [map](const Multivector& x) { return Multivector::from(map, x.get()); }));
    }
  });
}

TEST(symbolic, inverses_commute_with_substitution) {
  for_each_space(spaces_up_to(16), [](const Space& space, Sampler& sample) {
    Point at(space.algebra, sample);
    for (const Multivector& a :
         {at.sparse(2), at.sparse(4), space.vectors() <= 6 ? at.generic() : at.sparse(5)})
      EXPECT_TRUE(commutes(at, a, [](const Multivector& x) { return inv(x); }));
  });
}

TEST(symbolic, hidden_zero_divisors_are_singular) {
  for_each_space(spaces_up_to(16), [](const Space& space, Sampler& sample) {
    if (space.vectors() == 0) return;
    Point at(space.algebra, sample);
    const Expr x = at.symbol();
    const Multivector v =
        cos(x) * space.algebra.blade(1) + (sin(2 * x) / 2) * space.algebra.blade(space.vectors());
    const Multivector divisor = (v + sqrt(simplify(v * v))) * at.sparse(2);
    EXPECT_EQ(outcome([&] { inv(divisor); }), "singular");
  });
}

TEST(symbolic, functions_commute_with_substitution) {
  size_t turn = 0;
  for_each_space(
      kTakesSample ? all_spaces(2) : spaces_up_to(12), [&turn](const Space& space, Sampler& sample) {
        Point at(space.algebra, sample);
        for (const Multivector& a :
             {at.sparse(1), at.sparse(3), space.vectors() <= 5 ? at.generic() : at.sparse(2)}) {
          for (const Function function : {sugar_mv_exp, kFunctions[++turn % kFunctions.size()],
                                          kFunctions[(turn / 2 + 13) % kFunctions.size()]})
            EXPECT_TRUE(commutes(
                at, a, [function](const Multivector& x) { return Multivector::from(function, x.get()); }));
        }
        const Expr z = Expr::symbol("z");
        const Multivector a = at.sparse(2);
        EXPECT_TRUE(near(at(apply_formula(a, z * exp(-z) + 1 / (z + 9), z)),
                         at(a) * exp(-at(a)) + inv(at(a) + 9), 1e-10));
      });
}

TEST(symbolic, generic_functions_use_radicals_through_three_vectors) {
  for_each_space(all_spaces(3), [](const Space& space, Sampler& /*sample*/) {
    const Multivector a = generic(space.algebra, "a", SUGAR_ASSUME_REAL);
    const std::string exponential = exp(a).str();
    EXPECT_EQ(exponential.find("residuesum"), std::string::npos);
    EXPECT_EQ(exponential.find("1i"), std::string::npos);
    EXPECT_EQ(log(a).str().find("residuesum"), std::string::npos);
  });
}

TEST(symbolic, sums_over_roots_hold_where_roots_meet) {
  if (kTakesSample) GTEST_SKIP();
  const Algebra space(4);
  std::vector<Expr> symbols;
  for (int k = 1; k <= 16; ++k) symbols.push_back(Expr::symbol("a" + std::to_string(k)));
  const Multivector logarithm = log(generic(space, "a"));
  for (const Multivector& a : {space("-2"), space("2+e12"), space("3+e1+e12"), space("e12+2*e34")}) {
    const std::vector<double> values = a.coefficients();
    EXPECT_TRUE(near(to_double(subs(logarithm, symbols, {values.begin(), values.end()})), log(a)));
  }
}

TEST(symbolic, matrices_commute_with_substitution) {
  for_each_space(small_spaces(), [](const Space& space, Sampler& sample) {
    Point at(space.algebra, sample);
    const Matrix square = at.matrix(2, 2);
    const Matrix column = at.matrix(2, 1);
    EXPECT_TRUE(commutes(at, at.matrix(3, 3), [](const Matrix& x) { return inv(x); }));
    EXPECT_TRUE(commutes(at, at.matrix(3, 3), [](const Matrix& x) { return det(x); }));
    EXPECT_TRUE(commutes(at, square, [](const Matrix& x) { return pow(x, -3); }));
    EXPECT_TRUE(commutes(at, square, [](const Matrix& x) { return exp(x); }));
    EXPECT_TRUE(commutes(at, column, [](const Matrix& x) { return pinv(x); }));
    EXPECT_TRUE(near(at(solve(square, column)), solve(at(square), at(column)), 1e-9));
  });
}

TEST(symbolic, forms_keep_the_value) {
  for_each_space(small_spaces(), [](const Space& space, Sampler& sample) {
    Point at(space.algebra, sample);
    const Expr t = at.symbol();
    for (int round = 0; round < (kTakesSample ? 2 : 3); ++round) {
      const Expr top = random_signal(at, t);
      const Multivector a = top * at.sparse(1) * (1 / (3 + pow(random_signal(at, t), round)));
      for (const Multivector& form : {simplify(a), expand(a), factor(a), collect(a, t)})
        EXPECT_TRUE(near(at(form), at(a), 1e-14)) << a;
      EXPECT_LE(simplify(a).str().size(), 2 * a.str().size());
    }
  });
}

TEST(symbolic, derivatives_limits_and_series_agree) {
  for_each_space(small_spaces(), [](const Space& space, Sampler& sample) {
    Point at(space.algebra, sample);
    const Expr h = Expr::symbol("h", SUGAR_ASSUME_REAL);
    const Multivector b = sym(space.algebra.blade(at.choose(space.algebra.blade_count())));
    const Multivector f = random_signal(at, h) * exp(h * b) * inv((h + 3) * space.algebra.blade(0) + b);
    const auto at_zero = [&](const Multivector& a) { return subs(a, {h}, {0}); };
    const Multivector slope = at_zero(diff(f, h));
    EXPECT_EQ(limit((f - at_zero(f)) * (1 / h), h, 0), slope);
    EXPECT_EQ(taylor(f, h, 0, 3), at_zero(f) + h * slope + (h * h / 2) * at_zero(diff(f, h, 2)));
    const Expr step = Expr::parse("1e-30");
    EXPECT_TRUE(near(to_double((subs(f, {h}, {step}) - at_zero(f)) * (1 / step)), to_double(slope)));
  });
}

TEST(symbolic, laplace_obeys_its_rules_and_is_undone) {
  const Algebra reals(0);
  const Expr t = Expr::symbol("t", SUGAR_ASSUME_REAL);
  const Expr s = Expr::symbol("s");
  const Expr delay = Expr::symbol("d", SUGAR_ASSUME_POSITIVE);
  Sampler sample(reals);
  Point at(reals, sample);
  for (int round = 0; round < (kTakesSample ? 3 : 30); ++round) {
    const Expr f = random_signal(at, t);
    SCOPED_TRACE(f.str());
    const Expr transform = laplace(f, t, s);
    EXPECT_EQ(laplace(diff(f, t), t, s), s * transform - subs(f, {t}, {0}));
    EXPECT_EQ(laplace(t * f, t, s), -diff(transform, s));
    EXPECT_EQ(laplace(heaviside(t - delay) * subs(f, {t}, {t - delay}), t, s), exp(-delay * s) * transform);
    const Expr back = ilaplace(transform, s, t);
    EXPECT_EQ(back, f);
    EXPECT_EQ(back.str().find("i*"), std::string::npos) << back;
  }
}

TEST(symbolic, ilaplace_takes_any_rational_function) {
  const Algebra reals(0);
  const Expr t = Expr::symbol("t", SUGAR_ASSUME_REAL);
  const Expr s = Expr::symbol("s");
  Sampler sample(reals);
  for (int round = 0; round < (kTakesSample ? 4 : 15); ++round) {
    const auto polynomial = [&](int degree) {
      Expr p = 1;
      for (int k = 0; k < degree; ++k) p = p * s + std::round(3 * sample.number());
      return p;
    };
    const Expr repeated = pow(polynomial(1 + round % 3), 1 + round % 2);
    const Expr bottom = repeated * polynomial(1 + round % 5);
    const Expr transform = polynomial(round % 4) / bottom;
    EXPECT_EQ(laplace(ilaplace(transform, s, t), t, s), transform);
  }
}

TEST(symbolic, text_reads_back_equal) {
  for_each_space(spaces_up_to(5), [](const Space& space, Sampler& sample) {
    Point at(space.algebra, sample);
    const Expr constants = Expr::parse("pi^2/7+sqrt(2)*1i+10^30/3+sin(1)+2^(1/3)*123456789/987654323");
    for (const Multivector& a :
         {inv(at.generic()), log(at.sparse(3)), constants * at.sparse(1), sym(sample.complex())})
      EXPECT_TRUE(space.algebra(a.str()) == a) << a.str().substr(0, 300);
  });
}

TEST(symbolic, threads_share_values) {
  const Algebra space(2, 0, 1);
  const Multivector a = generic(space, "a");
  const std::string expected = inv(a).str();
  std::vector<std::string> results(4);
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::string& result : results) threads.emplace_back([a, &result] { result = inv(a + a - a).str(); });
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(results, std::vector(results.size(), expected));
}
