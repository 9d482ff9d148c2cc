#include "numeric/functions/elementary.hpp"

#include <numbers>
#include <utility>

#include "core/error.hpp"
#include "core/lazy.hpp"
#include "core/number_text.hpp"

namespace sugar::numeric {
namespace {

using Definition = BuiltInFunction::Definition;
using WideComplex = Wide<Complex>;

constexpr double kHalfPi = std::numbers::pi / 2;
constexpr Complex kI(0, 1);
// Exponentials change their character over a distance of about 1 wherever they are.
constexpr double kExponentialReach = 2;

// The real routine where it applies, so that a real argument gives the value of the C library.
template <class Formula>
Complex evaluate(Formula formula, Complex z) {
  if (z.imag() == 0) {
    if (const double x = formula(z.real()); !std::isnan(x)) return x;
  }
  return formula(z);
}

#define SUGAR_FORMULA(expression) \
  [](Complex argument) { return evaluate([](auto z) { return expression; }, argument); }
using Formula = Complex (*)(Complex);

// f'' = curvature f
Definition wave(Formula value, Formula slope, double curvature) {
  const auto series = [slope, curvature](Complex centre, Series& s) {
    auto& c = s.coefficients;
    c[1] = s.step * slope(centre);
    for (std::size_t k = 2; k < c.size(); ++k) {
      c[k] = c[k - 2] * (curvature * s.step * s.step / static_cast<double>(k * (k - 1)));
    }
  };
  return {{}, {}, value, series, kExponentialReach};
}

// A tangent t and its secant s, with t' = a s^2 and s' = b s t.
struct Quotients {
  Formula tangent;
  Formula secant;
  double a;
  double b;
  double first_pole;
  bool hyperbolic;
};

constexpr Quotients kTan{SUGAR_FORMULA(std::tan(z)), SUGAR_FORMULA(1.0 / std::cos(z)), 1, 1, kHalfPi, false};
constexpr Quotients kCot{
    SUGAR_FORMULA(1.0 / std::tan(z)), SUGAR_FORMULA(1.0 / std::sin(z)), -1, -1, 0, false};
constexpr Quotients kTanh{
    SUGAR_FORMULA(std::tanh(z)), SUGAR_FORMULA(1.0 / std::cosh(z)), 1, -1, kHalfPi, true};
constexpr Quotients kCoth{
    SUGAR_FORMULA(1.0 / std::tanh(z)), SUGAR_FORMULA(1.0 / std::sinh(z)), -1, -1, 0, true};

Definition quotient(const Quotients& pair, Formula Quotients::*wanted) {
  const auto series = [&pair, wanted](Complex centre, Series& s) {
    List<Complex> tangent = {pair.tangent(centre)};
    List<Complex> secant = {pair.secant(centre)};
    for (std::size_t k = 1; k < s.coefficients.size(); ++k) {
      Complex square = 0;
      Complex mixed = 0;
      for (std::size_t j = 0; j < k; ++j) {
        square += s.step * secant[j] * secant[k - 1 - j];
        mixed += s.step * secant[j] * tangent[k - 1 - j];
      }
      tangent.push_back(pair.a / static_cast<double>(k) * square);
      secant.push_back(pair.b / static_cast<double>(k) * mixed);
    }
    s.coefficients = wanted == &Quotients::tangent ? tangent : secant;
  };
  return {{}, {{}, pair.first_pole, Cut::none, pair.hyperbolic}, pair.*wanted, series, kExponentialReach};
}

// For a derivative that is a constant times the product of (z - place)^order over the singular points.
void integrate_algebraic(const List<SingularPoint>& points, Complex centre, Complex first, Series& s) {
  const std::size_t count = s.coefficients.size() - 1;
  List<Complex> logarithmic(count);  // the series of the derivative's logarithmic derivative
  for (const auto& [place, order] : points) {
    const Complex ratio = s.step / (centre - place);
    Complex term = order * ratio;
    for (Complex& x : logarithmic) x += std::exchange(term, -term * ratio);
  }
  List<Complex> derivative = {first};
  for (std::size_t k = 1; k <= count; ++k) {
    s.coefficients[k] = derivative[k - 1] / static_cast<double>(k);
    Complex sum = 0;
    for (std::size_t j = 0; j < k; ++j) sum += logarithmic[j] * derivative[k - 1 - j];
    derivative.push_back(sum / static_cast<double>(k));
  }
}

// Slopes are written so that the sign of a zero part of z reaches each square root.
struct InverseFunction {
  Formula value;
  WideComplex (*slope)(WideComplex);
  Cut cut;
  bool on_imaginary_axis;
  double order;  // of the singular points at 1 and -1, or at i and -i
};

WideComplex arcsine_slope(WideComplex z) {
  return 1.0L /
         (std::sqrt(WideComplex(1 - z.real(), -z.imag())) * std::sqrt(WideComplex(1 + z.real(), z.imag())));
}

constexpr InverseFunction kAsin{SUGAR_FORMULA(std::asin(z)), arcsine_slope, Cut::outside_unit, false, -0.5};
constexpr InverseFunction kAcos{SUGAR_FORMULA(std::acos(z)), [](WideComplex z) { return -arcsine_slope(z); },
                                Cut::outside_unit, false, -0.5};
constexpr InverseFunction kAtan{SUGAR_FORMULA(std::atan(z)),
                                [](WideComplex z) { return 1.0L / (1.0L + z * z); }, Cut::outside_unit, true,
                                -1};
constexpr InverseFunction kAsinh{SUGAR_FORMULA(std::asinh(z)),
                                 [](WideComplex z) {
                                   return arcsine_slope({-z.imag(), z.real()});
                                 },
                                 Cut::outside_unit, true, -0.5};
constexpr InverseFunction kAcosh{
    SUGAR_FORMULA(std::acosh(z)),
    [](WideComplex z) { return 1.0L / (std::sqrt(z - 1.0L) * std::sqrt(z + 1.0L)); }, Cut::below_one, false,
    -0.5};
constexpr InverseFunction kAtanh{SUGAR_FORMULA(std::atanh(z)),
                                 [](WideComplex z) { return 1.0L / ((1.0L - z) * (1.0L + z)); },
                                 Cut::outside_unit, false, -1};

Singularities singularities_of(const InverseFunction& f) {
  const Complex unit = f.on_imaginary_axis ? kI : 1;
  return {{{unit, f.order}, {-unit, f.order}}, {}, f.cut, f.on_imaginary_axis};
}

Definition inverse(const InverseFunction& f) {
  const Singularities singularities = singularities_of(f);
  const auto value = [&f, singularities](Complex z) { return f.value(singularities.on_agreed_side(z)); };
  const auto series = [&f, singularities](Complex centre, Series& s) {
    const WideComplex slope = f.slope(singularities.on_agreed_side(centre));
    integrate_algebraic(singularities.points, centre, Complex(slope * WideComplex(s.step)), s);
  };
  return {{}, singularities, value, series};
}

// f(1/z). Those that stay finite as z goes to 0 take the value there that Matlab gives them.
Definition of_reciprocal(const InverseFunction& f, std::optional<Complex> at_zero = std::nullopt) {
  Singularities singularities = singularities_of(f);
  singularities.reciprocal = true;
  if (!at_zero) singularities.points.push_back({0, -1});
  const auto value = [&f, singularities, at_zero](Complex z) {
    return z == 0.0 ? at_zero.value_or(kInfinity) : f.value(singularities.on_agreed_side(1.0 / z));
  };
  const auto series = [&f, singularities](Complex centre, Series& s) {
    const WideComplex w = singularities.on_agreed_side(centre == 0.0 ? 1e150 : 1.0 / centre);
    integrate_algebraic(singularities.points, centre, Complex(-w * w * f.slope(w) * WideComplex(s.step)), s);
  };
  return {{}, singularities, value, series};
}

Definition logarithm() {
  const Singularities singularities{{{0, -1}}, {}, Cut::below_zero};
  const auto value = [singularities](Complex z) {
    return evaluate([](auto x) { return std::log(x); }, singularities.on_agreed_side(z));
  };
  const auto series = [singularities](Complex centre, Series& s) {
    integrate_algebraic(singularities.points, centre, s.step / centre, s);
  };
  return {{}, singularities, value, series};
}

Definition power(Complex exponent) {
  const Singularities singularities{{{0, exponent.real() - 1}}, {}, Cut::below_zero};
  const auto value = [singularities, exponent](Complex z) -> Complex {
    if (z == 0.0) return exponent.real() > 0 ? 0 : kInfinity;
    if (exponent == 0.5) return std::sqrt(singularities.on_agreed_side(z));
    if (z.imag() == 0 && exponent.imag() == 0) {
      const double size = std::pow(std::abs(z.real()), exponent.real());
      const double half_turns = std::remainder(exponent.real(), 2);
      if (z.real() > 0) return size;
      if (std::abs(half_turns) == 0.5) return {0, std::copysign(size, half_turns)};
      return std::polar(size, std::numbers::pi * half_turns);
    }
    return Complex(std::exp(WideComplex(exponent) * std::log(WideComplex(singularities.on_agreed_side(z)))));
  };
  const auto series = [exponent](Complex centre, Series& s) {
    for (std::size_t k = 1; k < s.coefficients.size(); ++k) {
      const auto order = static_cast<double>(k);
      s.coefficients[k] = s.coefficients[k - 1] * (s.step / centre) * ((exponent - order + 1.0) / order);
    }
  };
  return {concat("x^", number_text(exponent)),  singularities, value, series, kInfinity,
          1 / std::max(1.0, std::abs(exponent))};
}

Definition define(Elementary function) {
  using enum Elementary;
  // clang-format off
  switch (function) {
    case exp: return wave(SUGAR_FORMULA(std::exp(z)), SUGAR_FORMULA(std::exp(z)), 1);
    case log: return logarithm();
    case sqrt: return power(0.5);
    case sin: return wave(SUGAR_FORMULA(std::sin(z)), SUGAR_FORMULA(std::cos(z)), -1);
    case cos: return wave(SUGAR_FORMULA(std::cos(z)), SUGAR_FORMULA(-std::sin(z)), -1);
    case sinh: return wave(SUGAR_FORMULA(std::sinh(z)), SUGAR_FORMULA(std::cosh(z)), 1);
    case cosh: return wave(SUGAR_FORMULA(std::cosh(z)), SUGAR_FORMULA(std::sinh(z)), 1);
    case tan: return quotient(kTan, &Quotients::tangent);
    case cot: return quotient(kCot, &Quotients::tangent);
    case sec: return quotient(kTan, &Quotients::secant);
    case csc: return quotient(kCot, &Quotients::secant);
    case tanh: return quotient(kTanh, &Quotients::tangent);
    case coth: return quotient(kCoth, &Quotients::tangent);
    case sech: return quotient(kTanh, &Quotients::secant);
    case csch: return quotient(kCoth, &Quotients::secant);
    case asin: return inverse(kAsin);
    case acos: return inverse(kAcos);
    case atan: return inverse(kAtan);
    case asinh: return inverse(kAsinh);
    case acosh: return inverse(kAcosh);
    case atanh: return inverse(kAtanh);
    case acot: return of_reciprocal(kAtan, kHalfPi);
    case asec: return of_reciprocal(kAcos);
    case acsc: return of_reciprocal(kAsin);
    case acoth: return of_reciprocal(kAtanh, kHalfPi * kI);
    case asech: return of_reciprocal(kAcosh);
    case acsch: return of_reciprocal(kAsinh);
  }
  // clang-format on
  fail(Status::internal, "an elementary function has no definition");
}

}  // namespace

const BuiltInFunction& elementary_function(Elementary function) {
  // Never destroyed: a host may still compute while the process exits.
  static auto* const kFunctions = new std::array<Lazy<BuiltInFunction>, kElementaryNames.size()>();
  const auto named = [function] {
    Definition definition = define(function);
    definition.name = name_of(function);
    return BuiltInFunction(std::move(definition));
  };
  return (*kFunctions)[static_cast<std::size_t>(function)].get_from(named);
}

BuiltInFunction power_function(Complex exponent) {
  return BuiltInFunction(power(exponent));
}

}  // namespace sugar::numeric
