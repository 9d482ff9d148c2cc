#include "text/c_code.hpp"

#include <algorithm>
#include <random>

#include "algebra/blade_names.hpp"
#include "core/number_text.hpp"
#include "text/c_helpers.hpp"
#include "text/lexer.hpp"
#include "value/compiled/complex_steps.hpp"
#include "value/compiled/function.hpp"

namespace sugar {
namespace {

using symbolic::Program;
using Op = Program::Op;

// What is sure of a step's value when the inputs are real. Each implies those before it.
enum class CRange { complex, real, not_negative };

CRange range_of_step(const Program::Step& step, CRange a, CRange b) {
  using enum CRange;
  const CRange both = std::min(a, b);
  // clang-format off
  switch (step.op) {
    case Op::multiply: return step.a == step.b && a == real ? not_negative : both;
    case Op::add: case Op::divide: case Op::tanh: case Op::sinh: case Op::atan: case Op::asinh: case Op::sign:
    case Op::conj: return both;
    case Op::subtract: case Op::negate: case Op::sin: case Op::cos: case Op::tan: return std::min(both, real);
    case Op::exp: case Op::cosh: return a == complex ? complex : not_negative;
    case Op::sqrt: case Op::power: return a == not_negative && b != complex ? not_negative : complex;
    case Op::log: return a == not_negative ? real : complex;
    case Op::abs: case Op::heaviside: case Op::dirac: return not_negative;
    case Op::real: case Op::imag: return real;
    default: return complex;
  }
  // clang-format on
}

// A and B stand for the operands.
struct CPattern {
  std::string_view real;
  std::string_view complex;
};

// From Op::add on.
constexpr auto kCPatterns = std::to_array<CPattern>({
    {"A + B", "$_add(A, B)"},
    {"A - B", "$_add(A, -B)"},
    {"A * B", "A * B"},
    {"A / B", "A / B"},
    {"pow(A, B)", "$_pow(A, B)"},
    {"-A", "-A"},
    {"sqrt(A)", "csqrt($_above(A))"},
    {"exp(A)", "cexp(A)"},
    {"log(A)", "clog($_above(A))"},
    {"sin(A)", "csin(A)"},
    {"cos(A)", "ccos(A)"},
    {"tan(A)", "ctan(A)"},
    {"sinh(A)", "csinh(A)"},
    {"cosh(A)", "ccosh(A)"},
    {"tanh(A)", "ctanh(A)"},
    {"", "casin($_side(A))"},
    {"", "cacos($_side(A))"},
    {"atan(A)", "(-I * catanh($_side(I * A)))"},
    {"asinh(A)", "(-I * casin($_side(I * A)))"},
    {"", "cacosh($_above(A))"},
    {"", "catanh($_side(A))"},
    {"fabs(A)", "cabs(A)"},
    {"$_sign(A)", "$_csign(A)"},
    {"(0.5 + 0.5 * $_sign(A))", "(0.5 + 0.5 * $_sign($_real(A)))"},
    {"$_dirac(A)", "$_dirac(cabs(A))"},
    {"(A)", "conj(A)"},
    {"(A)", "creal(A)"},
    {"(0.0 * (A))", "cimag(A)"},
});
static_assert(kCPatterns.size() == static_cast<int>(Op::imag) - static_cast<int>(Op::add) + 1);

std::string c_literal(double x) {
  const std::string digits = number_text(x);
  return digits.find_first_of(".e") == std::string::npos ? digits + ".0" : digits;
}

// Writes a step into the one expression that uses it, and gives a name to one that is used again.
class CStatements {
 public:
  explicit CStatements(const Program& program) : program_(program), uses_(program.steps.size()) {
    count_uses();
    for (std::size_t k = 0; k < uses_.size(); ++k) {
      values_.push_back(uses_[k] > 0 ? expression(program.steps[k]) : Piece());
      const bool is_long = values_.back().text.size() > kLongestPiece;
      if (program.steps[k].has_operands() && (uses_[k] > 1 || is_long)) give_name(values_.back());
    }
  }

  const std::string& text() const { return text_; }
  bool has_complex_steps() const {
    return std::ranges::any_of(values_, [](const Piece& x) { return x.range == CRange::complex; });
  }
  std::string result(std::uint32_t step) const {
    return values_[step].range == CRange::complex ? concat("$_real(", values_[step].text, ")")
                                                  : values_[step].text;
  }

 private:
  static constexpr std::size_t kLongestPiece = 72;
  // How tightly its outermost operator binds.
  enum Level { kSum, kProduct, kAtom };

  struct Piece {
    std::string text;
    CRange range = CRange::real;
    Level level = kAtom;
  };

  void count_uses() {
    for (const std::uint32_t output : program_.outputs) ++uses_[output];
    for (std::size_t k = uses_.size(); k-- > 0;) {
      const Program::Step& step = program_.steps[k];
      if (step.op == Op::root && step.b == 0) {
        ++uses_[k];
        for (const std::uint32_t coefficient : program_.polynomials[step.a]) ++uses_[coefficient];
      } else if (step.has_operands() && uses_[k] > 0) {
        ++uses_[step.a];
        if (step.op <= Op::power) ++uses_[step.b];
      }
    }
  }

  void give_name(Piece& x) {
    std::string name = concat("t", names_++);
    text_ +=
        concat("  const double ", x.range == CRange::complex ? "complex " : "", name, " = ", x.text, ";\n");
    x = {std::move(name), x.range};
  }

  // All inputs are read first, so that out may be in.
  Piece input(std::size_t k) {
    const auto& [name, assumption] = program_.inputs[k];
    const bool is_positive = assumption == symbolic::Assumption::positive;
    text_ += concat("  const double x", k, " = in[", k, "]; /* ", name, is_positive ? ", not negative" : "",
                    " */\n");
    return {concat("x", k), is_positive ? CRange::not_negative : CRange::real};
  }

  static Piece constant(Complex z) {
    if (z.imag() != 0)
      return {concat(c_literal(z.real()), " + ", c_literal(z.imag()), " * I"), CRange::complex, kSum};
    return z.real() < 0 ? Piece{c_literal(z.real()), CRange::real, kSum}
                        : Piece{c_literal(z.real()), CRange::not_negative};
  }

  Piece root(std::size_t polynomial, std::size_t k) {
    if (k == 0) {
      const std::vector<std::uint32_t>& steps = program_.polynomials[polynomial];
      std::string list;
      for (const std::uint32_t step : steps) list += concat(list.empty() ? "" : ", ", values_[step].text);
      text_ += concat("  double complex z", polynomial, "[", steps.size(), "];\n  $_roots(", steps.size(),
                      ", (const double complex[]){", list, "}, z", polynomial, ");\n");
    }
    return {concat("z", polynomial, "[", k, "]"), CRange::complex};
  }

  Piece expression(const Program::Step& step) {
    if (step.op == Op::input) return input(step.a);
    if (step.op == Op::constant) return constant(program_.constants[step.a]);
    if (step.op == Op::root) return root(step.a, step.b);
    const Piece& a = values_[step.a];
    const Piece& b = values_[step.b];
    Piece x{"", range_of_step(step, a.range, b.range)};
    const bool is_complex = std::min({a.range, b.range, x.range}) == CRange::complex;
    const CPattern& patterns =
        kCPatterns[static_cast<std::size_t>(step.op) - static_cast<std::size_t>(Op::add)];
    const std::string_view pattern = is_complex ? patterns.complex : patterns.real;
    // Brackets keep the order of the steps, and with it their rounding.
    for (std::size_t k = 0; k < pattern.size(); ++k) {
      if (pattern[k] != 'A' && pattern[k] != 'B') {
        x.text += pattern[k];
        continue;
      }
      const Piece& operand = pattern[k] == 'A' ? a : b;
      const Level needed = level_needed(pattern, k);
      x.text += operand.level < needed ? concat("(", operand.text, ")") : operand.text;
    }
    if (!pattern.ends_with(')')) x.level = step.op == Op::multiply || step.op == Op::divide ? kProduct : kSum;
    return x;
  }

  // Of the operand at this place in the pattern.
  static Level level_needed(std::string_view pattern, std::size_t place) {
    const std::string_view before = pattern.substr(0, place);
    const std::string_view after = pattern.substr(place + 1);
    if (before.ends_with("* ") || before.ends_with("/ ") || before.ends_with('-')) return kAtom;
    const bool follows_sign = before.ends_with("+ ") || before.ends_with("- ");
    return follows_sign || after.starts_with(" *") || after.starts_with(" /") ? kProduct : kSum;
  }

  const Program& program_;
  std::vector<std::size_t> uses_;
  std::vector<Piece> values_;
  std::string text_;
  std::size_t names_ = 0;
};

// Refuses a formula with the imaginary unit in it whose function would give NaN wherever it is tried.
void require_real_values(const Program& program) {
  constexpr std::size_t kPoints = 24;
  if (std::ranges::all_of(program.constants, [](Complex z) { return z.imag() == 0; })) return;
  const compiled::Function function(program);
  std::vector<Complex> in(program.inputs.size());
  std::vector<Complex> out(program.outputs.size());
  std::minstd_rand generator;  // NOLINT(cert-msc32-c,cert-msc51-cpp): the answer is the same on every run
  bool is_complex = false;
  for (std::size_t point = 0; point < kPoints; ++point) {
    const double scale = std::array{1.0, 10.0, 0.1, 1e4}[point % 4] / std::minstd_rand::max();
    for (std::size_t k = 0; k < in.size(); ++k) {
      const bool is_negative =
          program.inputs[k].assumption != symbolic::Assumption::positive && generator() % 2 != 0;
      in[k] = (is_negative ? -scale : scale) * static_cast<double>(generator());
    }
    try {
      function.run(in.data(), out.data(), 1, nullptr);
    } catch (const Error&) {
      continue;
    }
    // Far out, all of a formula may underflow to 0.
    if (std::ranges::all_of(out, [](Complex z) { return z == 0.0; })) continue;
    if (std::ranges::all_of(out, compiled::is_real_result)) return;
    is_complex = true;
  }
  if (is_complex)
    fail(Status::domain, "C code gives real numbers, and this value is complex; take its real and imag");
}

std::string c_heading(const Array& a, const Program& program) {
  const std::string entries = a.is_single() ? "" : concat(" a ", a.shape(), " matrix, along its rows,");
  const std::string outputs =
      a.is_plain() ? concat(entries, " of plain numbers")
                   : concat(entries, " in the blade order of ", signature_text(a.algebra().signature()));
  return concat("/* Reads ", counted(program.inputs.size(), "number"), " and writes ", program.outputs.size(),
                a.is_single() && a.is_plain() ? "" : concat(a.is_single() ? "," : ":", outputs), ". */\n");
}

std::string c_assignments(const Array& a, const Program& program, const CStatements& statements) {
  constexpr std::size_t kFewZeros = 16;
  const auto is_zero = [&](std::uint32_t k) {
    return program.steps[k].op == Op::constant && program.constants[program.steps[k].a] == 0.0;
  };
  const bool is_sparse =
      static_cast<std::size_t>(std::ranges::count_if(program.outputs, is_zero)) > kFewZeros;
  std::string text =
      is_sparse ? concat("  for (long k = 0; k < ", program.outputs.size(), "; ++k) out[k] = 0.0;\n") : "";
  const Algebra& algebra = a.algebra();
  for (std::size_t k = 0; k < program.outputs.size(); ++k) {
    if (is_sparse && is_zero(program.outputs[k])) continue;
    text += concat("  out[", k, "] = ", statements.result(program.outputs[k]), ";");
    if (!a.is_plain())
      text += concat(" /* ", blade_name(algebra, algebra.order().blade(k % algebra.size())), " */");
    text += "\n";
  }
  return text;
}

}  // namespace

std::string c_code(const Array& a, std::string_view name, const Array* inputs) {
  if (!is_name(name))
    fail(Status::argument, "\"", name,
         "\" is no name for a function: that is a letter, then letters, digits and _");
  if (is_taken_in_c(name)) fail(Status::argument, "C has its own use for the name ", name);
  const Program program = compiled::program_of(a, inputs);
  require_real_values(program);
  const CStatements statements(program);
  const std::string body =
      concat(statements.text().find("in[") == std::string::npos ? "  (void)in;\n" : "", statements.text(),
             program.outputs.empty() ? "  (void)out;\n" : c_assignments(a, program, statements));
  const std::string draft = concat(statements.has_complex_steps() ? "#include <complex.h>\n" : "",
                                   "#include <math.h>\n\n", c_helpers_for(body), c_heading(a, program),
                                   "void $(const double* in, double* out) {\n", body, "}\n");
  std::string code;
  for (const char c : draft) c == '$' ? code.append(name) : code += c;
  return code;
}

}  // namespace sugar
