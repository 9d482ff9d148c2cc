// The products, involutions and measures of geometric algebra.
#include "text/builtins/builtin.hpp"
#include "text/operators.hpp"
#include "value/magnitudes.hpp"
#include "value/products.hpp"

namespace sugar {
namespace {

Value grade(Call& call) {
  return grade_part(call.array(0), call.whole(1));
}

Value conjugate(Call& call) {
  const Array& a = call.array(0);
  return a.is_plain() ? complex_conjugate(a) : map_blades(a, BladeMap::conjugate);
}

Value regressive_product(Call& call) {
  return vee(call.array(1).is_plain() ? call.multivectors(0) : call.array(0), call.array(1));
}

Value length_or_extent(Call& call) {
  if (const auto* row = call.value(0).get_if<Texts>()) return Value(static_cast<double>(row->size()));
  const Array& a = call.array(0);
  if (!a.is_plain()) return length(a);
  return Value(a.count() == 0 ? 0 : static_cast<double>(std::max(a.rows(), a.columns())));
}

Value normalize_multivectors(Call& call) {
  if (call.array(0).is_plain() && !call.array(0).is_single()) {
    fail(Status::argument, "normalize takes multivectors; a plain row v at unit length is v/norm(v)");
  }
  return normalize(call.array(0));
}

Value remove_small_terms(Call& call) {
  return clean(call.array(0), call.size() == 2 ? call.number(1) : kCleanTolerance);
}

constexpr auto kAlgebraBuiltins = std::to_array<Builtin>({
    {"grade", 2, 2, grade, "grade(A, k)", "The part of grade k."},
    {"reverse", 1, 1, of_array<mapped<BladeMap::reverse>>, "reverse(A)", "~A: the signs + + - - by grade."},
    {"not", 1, 1, [](Call& call) { return apply_operator(Operator::tilde, call.value(0)); }, "not(A)",
     "~A: the reverse of a multivector, the logical not of plain numbers."},
    {"maininvolution", 1, 1, of_array<mapped<BladeMap::main_involution>>, "maininvolution(A)",
     "The signs + - + - by grade."},
    {"conj", 1, 1, conjugate, "conj(A)",
     "Of a multivector, the signs + - - + by grade, with complex coefficients left alone.\n"
     "Of plain numbers, the complex conjugate."},
    {"dual", 1, 1, of_multivectors<mapped<BladeMap::dual>>, "dual(A)",
     "A*I, or complement(A) if the metric is degenerate."},
    {"undual", 1, 1, of_multivectors<mapped<BladeMap::undual>>, "undual(A)", "Undoes dual."},
    {"complement", 1, 1, of_multivectors<mapped<BladeMap::complement>>, "complement(A)",
     "Linear, with complement(E).^E = I for each basis blade E."},
    {"inner", 2, 2, of_two_arrays<inner>, "inner(A, B)",
     "A.*B: the parts of grade |j-k|. Scalars take part."},
    {"outer", 2, 2, of_two_arrays<outer>, "outer(A, B)", "A.^B: the parts of grade j+k."},
    {"vee", 2, 2, regressive_product, "vee(A, B)", "A&B: the regressive product, whose identity is I."},
    {"and", 2, 2, [](Call& call) { return apply_operator(Operator::vee, call.value(0), call.value(1)); },
     "and(A, B)", "A&B: the vee of multivectors, the logical and of plain numbers."},
    {"lcontract", 2, 2, of_two_arrays<left_contraction>, "lcontract(A, B)",
     "The parts of grade k-j of A_j*B_k."},
    {"rcontract", 2, 2, of_two_arrays<right_contraction>, "rcontract(A, B)",
     "The parts of grade j-k of A_j*B_k."},
    {"commutator", 2, 2, of_two_arrays<commutator>, "commutator(A, B)", "(A*B - B*A)/2"},
    {"sandwich", 2, 2, of_two_arrays<sandwich>, "sandwich(R, X)", "R*X*~R"},
    {"length", 1, 1, length_or_extent, "length(A)",
     "Of a multivector, sqrt(abs(grade(A*~A, 0))). Of a plain array, its longer side, as in Matlab."},
    {"normalize", 1, 1, normalize_multivectors, "normalize(A)",
     "A divided by its length, which must not be 0."},
    {"abs", 1, 1, of_array<absolute>, "abs(A)", "The modulus of each coefficient."},
    {"clean", 1, 2, remove_small_terms, "clean(A) or clean(A, tol)",
     "Zeroes coefficients below tol (1e-12) times the largest, or below tol if the largest is under 1."},
    {"real", 1, 1, of_array<real_part>, "real(A)", "The real part of each coefficient."},
    {"imag", 1, 1, of_array<imaginary_part>, "imag(A)", "The imaginary part of each coefficient."},
});

}  // namespace

Topic algebra_builtins() {
  return {"algebra", kAlgebraBuiltins};
}

}  // namespace sugar
