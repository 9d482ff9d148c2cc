// Functions that make values.
#include <numbers>

#include "text/builtins/signature_argument.hpp"
#include "value/arithmetic.hpp"
#include "value/plain.hpp"
#include "value/slices.hpp"

namespace sugar {
namespace {

// From a signature and perhaps "CGA", which end the arguments.
AlgebraRef algebra_argument(const Call& call, std::size_t first) {
  const AlgebraRef& current = call.current_algebra();
  if (call.size() == first) {
    if (!current)
      fail(Status::argument, call.name(), " needs a signature, or an algebra chosen by GA or CGA");
    return current;
  }
  Signature signature = signature_argument(call, first, first + 1);
  if (call.size() > first + 1) {
    if (call.text(first + 1) != "CGA") fail(Status::argument, call.role(first + 1), " can only be \"CGA\"");
    if (signature.p < 1 || signature.q < 1) {
      fail(Status::argument, "with \"CGA\" the signature counts the two added vectors: [4,1,0] is CGA(3)");
    }
    signature = {signature.p - 1, signature.q - 1, signature.r, true};
  }
  return current && current->algebra().signature() == signature ? current : make_algebra(signature);
}

Value multivector(Call& call) {
  const Array& row = call.plain(0);
  const Array zero = zeros(algebra_argument(call, 1), 1, 1);
  const std::size_t size = zero.algebra().size();
  if (row.count() != size || std::min(row.rows(), row.columns()) != 1) {
    fail(Status::argument, "a multivector of ", signature_text(zero.algebra().signature()),
         " takes a row of ", counted(size, "coefficient"), ", not ", row.shape());
  }
  return replace_coefficients(zero, BladeSelection::of_range(zero, 0, size), row);
}

Value random_multivector(Call& call) {
  return random_array(algebra_argument(call, 0), 1, 1, call.workspace().generator);
}

// f(), f(n), f(rows, columns) or f([rows columns])
std::pair<std::size_t, std::size_t> shape_argument(const Call& call) {
  const auto extent = [](double x) {
    return static_cast<std::size_t>(std::max(0, whole_number(x, "a size")));
  };
  if (call.size() == 0) return {1, 1};
  if (const Array& row = call.plain(0); call.size() == 1 && row.count() == 2 && row.is_real()) {
    return {extent(row.coefficient(0).real()), extent(row.coefficient(1).real())};
  }
  return {extent(call.number(0)), extent(call.number(call.size() - 1))};
}

template <Array (*Make)(const AlgebraRef&, std::size_t, std::size_t)>
Value shaped(Call& call) {
  const auto [rows, columns] = shape_argument(call);
  return Make(nullptr, rows, columns);
}

Array ones(const AlgebraRef& algebra, std::size_t rows, std::size_t columns) {
  return add(zeros(algebra, rows, columns), Array(1));
}

Value random_numbers(Call& call) {
  const auto [rows, columns] = shape_argument(call);
  return random_array(nullptr, rows, columns, call.workspace().generator);
}

Value imaginary_unit(Call& /*call*/) {
  return Array(Complex(0, 1));
}

template <bool Holds>
Value truth(Call& /*call*/) {
  return Value::truth(Holds);
}

constexpr auto kMakingBuiltins = std::to_array<Builtin>({
    {"MV", 1, 3, multivector, R"(MV(row), MV(row, [p,q,r]) or MV(row, [p+1,q+1,r], "CGA"))",
     "The multivector with these coefficients, in the order of BasisNames."},
    {"MV.rand", 0, 2, random_multivector, R"(MV.rand, MV.rand([p,q,r]) or MV.rand([p+1,q+1,r], "CGA"))",
     "A multivector whose coefficients are uniform on [0,1)."},
    {"zeros", 0, 2, shaped<zeros>, "zeros(n) or zeros(rows, columns)", "A plain matrix of zeros."},
    {"ones", 0, 2, shaped<ones>, "ones(n) or ones(rows, columns)", "A plain matrix of ones."},
    {"eye", 0, 2, shaped<identity>, "eye(n) or eye(rows, columns)", "The plain identity matrix."},
    {"rand", 0, 2, random_numbers, "rand, rand(n) or rand(rows, columns)",
     "Plain numbers, uniform on [0,1)."},
    {"pi", 0, 0, [](Call& /*call*/) { return Value(std::numbers::pi); }, "pi", "Half a turn."},
    {"eps", 0, 0, [](Call& /*call*/) { return Value(numeric::kEpsilon); }, "eps",
     "The gap from 1 to the next double."},
    {"i", 0, 0, imaginary_unit, "i", "The imaginary unit: a scalar, never a blade."},
    {"j", 0, 0, imaginary_unit, "j", "The same as i."},
    {"true", 0, 0, truth<true>, "true", "The truth value that counts as 1."},
    {"false", 0, 0, truth<false>, "false", "The truth value that counts as 0."},
});

}  // namespace

Topic making_builtins() {
  return {"making", kMakingBuiltins};
}

}  // namespace sugar
