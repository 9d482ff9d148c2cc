// Functions that tell what a value is.
#include "algebra/blade_names.hpp"
#include "text/builtins/builtin.hpp"
#include "text/operators.hpp"
#include "text/printing.hpp"
#include "value/magnitudes.hpp"
#include "value/products.hpp"
#include "value/slices.hpp"

namespace sugar {
namespace {

Value signature(Call& call) {
  const auto [p, q, r] = call.multivectors(0).algebra().orthonormal_signature();
  return plain_row(std::array{static_cast<double>(p), static_cast<double>(q), static_cast<double>(r)});
}

Value basis_names(Call& call) {
  return Value(blade_names(call.multivectors(0).algebra()));
}

Value size(Call& call) {
  const std::array extents = {static_cast<double>(call.array(0).rows()),
                              static_cast<double>(call.array(0).columns())};
  if (call.size() == 2) {
    const int dimension = call.whole(1);
    if (dimension != 1 && dimension != 2)
      fail(Status::argument, call.role(1), " must be 1 for rows or 2 for columns");
    return Value(extents[dimension - 1]);
  }
  if (call.wanted_results() == 1) return plain_row(extents);
  call.add_result(Value(extents[1]));
  return Value(extents[0]);
}

Value count_entries(Call& call) {
  const auto* row = call.value(0).get_if<Texts>();
  return Value(static_cast<double>(row != nullptr ? row->size() : call.array(0).count()));
}

Value are_equal(Call& call) {
  if (call.value(0).get_if<std::string>() != nullptr) return Value::truth(call.text(0) == call.text(1));
  return Value::truth(is_equal(call.array(0), call.array(1)));
}

Value are_near(Call& call) {
  return Value::truth(
      is_approx(call.array(0), call.array(1), call.size() == 3 ? call.number(2) : kApproxTolerance));
}

constexpr auto kLookingBuiltins = std::to_array<Builtin>({
    {"vector", 1, 1, of_multivectors<all_coefficients>, "vector(A)",
     "The row of all coefficients, in the order of BasisNames. A matrix gives one row for each entry."},
    {"coefficients", 1, 1, of_multivectors<all_coefficients>, "coefficients(A)", "The same as vector."},
    {"matrix", 1, 1, of_multivectors<regular_matrix>, "matrix(A)",
     "The 2^n x 2^n matrix whose column k holds the coefficients of A times blade k."},
    {"signature", 1, 1, signature, "signature(A)", "[p,q,r] of A's algebra. CGA(3) gives [4,1,0]."},
    {"BasisNames", 1, 1, basis_names, "BasisNames(A)", "The names of the blades of A's algebra, in order."},
    {"str", 1, 1,
     [](Call& call) { return Value(value_text(call.value(0), call.workspace().scope.variables)); }, "str(A)",
     "The text that reads back as A."},
    {"latex", 1, 1, [](Call& call) { return Value(to_latex(call.array(0))); }, "latex(A)", "A as LaTeX."},
    {"size", 1, 2, size, "size(M), size(M, dimension) or [rows, columns] = size(M)",
     "The numbers of rows and columns."},
    {"numel", 1, 1, count_entries, "numel(M)", "The number of entries."},
    {"eq", 2, 2, [](Call& call) { return apply_operator(Operator::equal, call.value(0), call.value(1)); },
     "eq(A, B)", "A == B: exact, and entry by entry."},
    {"isequal", 2, 2, are_equal, "isequal(A, B)", "Whether the shapes and all entries are exactly equal."},
    {"isapprox", 2, 3, are_near, "isapprox(A, B) or isapprox(A, B, tol)",
     "Whether no coefficient differs by more than tol (1e-9) times the largest, or tol if that is under 1."},
});

}  // namespace

Topic looking_builtins() {
  return {"looking", kLookingBuiltins};
}

}  // namespace sugar
