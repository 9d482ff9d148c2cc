// Each function has the name that it has in scripts, and takes multivectors or matrices.
#ifndef SUGAR_CPP_FUNCTIONS_HPP
#define SUGAR_CPP_FUNCTIONS_HPP

#include <exception>
#include <sugar/cpp/values.hpp>

namespace sugar {
inline namespace v1 {

#define SUGAR_CPP_UNARY(name)                           \
  inline Multivector name(const Multivector& a) {       \
    return Multivector::from(sugar_mv_##name, a.get()); \
  }                                                     \
  inline Matrix name(const Matrix& a) {                 \
    return Matrix::from(sugar_mat_##name, a.get());     \
  }
#define SUGAR_CPP_BINARY(name)                                          \
  inline Multivector name(const Multivector& a, const Multivector& b) { \
    return Multivector::from(sugar_mv_##name, a.get(), b.get());        \
  }                                                                     \
  inline Matrix name(const Matrix& a, const Matrix& b) {                \
    return Matrix::from(sugar_mat_##name, a.get(), b.get());            \
  }

// clang-format off
SUGAR_CPP_UNARY(exp)   SUGAR_CPP_UNARY(log)   SUGAR_CPP_UNARY(sqrt)
SUGAR_CPP_UNARY(sin)   SUGAR_CPP_UNARY(cos)   SUGAR_CPP_UNARY(tan)
SUGAR_CPP_UNARY(cot)   SUGAR_CPP_UNARY(sec)   SUGAR_CPP_UNARY(csc)
SUGAR_CPP_UNARY(sinh)  SUGAR_CPP_UNARY(cosh)  SUGAR_CPP_UNARY(tanh)
SUGAR_CPP_UNARY(coth)  SUGAR_CPP_UNARY(sech)  SUGAR_CPP_UNARY(csch)
SUGAR_CPP_UNARY(asin)  SUGAR_CPP_UNARY(acos)  SUGAR_CPP_UNARY(atan)
SUGAR_CPP_UNARY(acot)  SUGAR_CPP_UNARY(asec)  SUGAR_CPP_UNARY(acsc)
SUGAR_CPP_UNARY(asinh) SUGAR_CPP_UNARY(acosh) SUGAR_CPP_UNARY(atanh)
SUGAR_CPP_UNARY(acoth) SUGAR_CPP_UNARY(asech) SUGAR_CPP_UNARY(acsch)

SUGAR_CPP_UNARY(inv)        SUGAR_CPP_UNARY(pinv)           SUGAR_CPP_UNARY(normalize)
SUGAR_CPP_UNARY(reverse)    SUGAR_CPP_UNARY(maininvolution) SUGAR_CPP_UNARY(conj)
SUGAR_CPP_UNARY(complement) SUGAR_CPP_UNARY(dual)           SUGAR_CPP_UNARY(undual)
SUGAR_CPP_UNARY(abs)        SUGAR_CPP_UNARY(real)           SUGAR_CPP_UNARY(imag)
SUGAR_CPP_UNARY(push)       SUGAR_CPP_UNARY(pull)           SUGAR_CPP_UNARY(complex_conjugate)

SUGAR_CPP_BINARY(inner)     SUGAR_CPP_BINARY(outer)     SUGAR_CPP_BINARY(vee)
SUGAR_CPP_BINARY(lcontract) SUGAR_CPP_BINARY(rcontract) SUGAR_CPP_BINARY(commutator)
SUGAR_CPP_BINARY(sandwich)  SUGAR_CPP_BINARY(solve)
#undef SUGAR_CPP_UNARY
#undef SUGAR_CPP_BINARY

inline double length(const Multivector& a) { return output<double>(sugar_mv_length, a.get()); }
// clang-format on

inline Multivector grade(const Multivector& a, int k) {
  return Multivector::from(sugar_mv_grade, a.get(), k);
}
inline Matrix grade(const Matrix& a, int k) {
  return Matrix::from(sugar_mat_grade, a.get(), k);
}
inline Multivector clean(const Multivector& a, double tolerance = 1e-12) {
  return Multivector::from(sugar_mv_clean, a.get(), tolerance);
}
inline Matrix clean(const Matrix& a, double tolerance = 1e-12) {
  return Matrix::from(sugar_mat_clean, a.get(), tolerance);
}
inline Multivector pow(const Multivector& a, std::complex<double> exponent) {
  return Multivector::from(sugar_mv_pow_complex, a.get(), exponent.real(), exponent.imag());
}
inline Matrix pow(const Matrix& a, std::complex<double> exponent) {
  return Matrix::from(sugar_mat_pow_complex, a.get(), exponent.real(), exponent.imag());
}
inline bool isapprox(const Multivector& a, const Multivector& b, double tolerance = 1e-9) {
  return output<int32_t>(sugar_mv_isapprox, a.get(), b.get(), tolerance) != 0;
}
inline bool isapprox(const Matrix& a, const Matrix& b, double tolerance = 1e-9) {
  return output<int32_t>(sugar_mat_isapprox, a.get(), b.get(), tolerance) != 0;
}

inline Multivector det(const Matrix& a) {
  return Multivector::from(sugar_mat_det, a.get());
}
inline Matrix transpose(const Matrix& a) {
  return Matrix::from(sugar_mat_transpose, a.get());
}
inline Matrix ctranspose(const Matrix& a) {
  return Matrix::from(sugar_mat_ctranspose, a.get());
}
inline Matrix horzcat(const Matrix& a, const Matrix& b) {
  return Matrix::from(sugar_mat_horzcat, a.get(), b.get());
}
inline Matrix vertcat(const Matrix& a, const Matrix& b) {
  return Matrix::from(sugar_mat_vertcat, a.get(), b.get());
}

namespace detail {

// An exception must not cross the C API, so it waits here until the call has returned.
template <class Value, class Apply, class Function>
Value apply(Apply c_function, const Value& a, Function& function) {
  struct Call {
    Function& function;
    std::exception_ptr thrown;
  } call{function, nullptr};
  const sugar_function at = [](double re, double im, void* data, double* out_re,
                               double* out_im) -> sugar_status {
    Call& own = *static_cast<Call*>(data);
    try {
      const std::complex<double> value = own.function(std::complex<double>(re, im));
      *out_re = value.real();
      *out_im = value.imag();
      return SUGAR_OK;
    } catch (...) {
      own.thrown = std::current_exception();
      return SUGAR_ERROR_CANCELLED;
    }
  };
  try {
    return Value::from(c_function, a.get(), at, &call);
  } catch (const Error&) {
    if (call.thrown) std::rethrow_exception(call.thrown);
    throw;
  }
}

}  // namespace detail

// `function` takes and gives a std::complex<double>. Write sugar::apply, since std has that name too.
template <class Function>
Multivector apply(const Multivector& a, Function function) {
  return detail::apply(sugar_mv_apply, a, function);
}
template <class Function>
Matrix apply(const Matrix& a, Function function) {
  return detail::apply(sugar_mat_apply, a, function);
}

}  // namespace v1
}  // namespace sugar

#endif
