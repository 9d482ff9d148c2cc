// Formulas as fields, and as functions of numbers.
#include "text/builtins/builtin.hpp"
#include "text/c_code.hpp"
#include "value/compiled/function.hpp"
#include "value/fields.hpp"

namespace sugar {
namespace {

template <Array (*Derivative)(const Array&, const Array&)>
Value of_field(Call& call) {
  return Derivative(call.multivectors(0), call.array(1));
}

Value write_c(Call& call) {
  const bool is_named = call.size() == 3 || (call.size() == 2 && call.value(1).get_if<Array>() == nullptr);
  const bool has_inputs = call.size() > (is_named ? 2 : 1);
  return Value(c_code(call.array(0), is_named ? call.text(1) : "f",
                      has_inputs ? &call.array(call.size() - 1) : nullptr));
}

Value evaluate_rows(Call& call) {
  return compiled::evaluate_at(call.array(0), call.array(1), call.plain(2));
}

constexpr auto kFormulaBuiltins = std::to_array<Builtin>({
    {"grad", 2, 2, of_field<gradient>, "grad(X, [x y z])",
     "The sum of each reciprocal vector times X's derivative by that vector's coordinate."},
    {"div", 2, 2, of_field<divergence>, "div(X, [x y z])", "The part of grad that lowers each grade."},
    {"curl", 2, 2, of_field<curl>, "curl(X, [x y z])", "The part of grad that raises each grade."},
    {"ccode", 1, 3, write_c, R"(ccode(X), ccode(X, "name") or ccode(X, "name", [x y]))",
     "A C99 function from X's symbols, in the order of their names unless listed, to its coefficients."},
    {"evaluate", 3, 3, evaluate_rows, "evaluate(X, [x y], [x1 y1; x2 y2])",
     "A row of X's coefficients for each row of numbers, computed in double precision."},
});

}  // namespace

Topic formula_builtins() {
  return {"formulas", kFormulaBuiltins};
}

}  // namespace sugar
