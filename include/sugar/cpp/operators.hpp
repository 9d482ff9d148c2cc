// * is the geometric product, ^ the outer, | the inner, & the vee, and ~ the reverse.
// In C++, ^ | and & bind more loosely than + and ==, so put them in brackets.
#ifndef SUGAR_CPP_OPERATORS_HPP
#define SUGAR_CPP_OPERATORS_HPP

#include <ostream>
#include <sugar/cpp/values.hpp>

namespace sugar {
inline namespace v1 {

#define SUGAR_CPP_OPERATOR(Value, prefix, symbol, name)          \
  inline Value operator symbol(const Value& a, const Value& b) { \
    return Value::from(prefix##name, a.get(), b.get());          \
  }                                                              \
  inline Value& operator symbol##=(Value& a, const Value& b) {   \
    return a = a symbol b;                                       \
  }
#define SUGAR_CPP_OPERATORS(Value, prefix)                                \
  SUGAR_CPP_OPERATOR(Value, prefix, +, add)                               \
  SUGAR_CPP_OPERATOR(Value, prefix, -, sub)                               \
  SUGAR_CPP_OPERATOR(Value, prefix, *, mul)                               \
  SUGAR_CPP_OPERATOR(Value, prefix, /, div)                               \
  SUGAR_CPP_OPERATOR(Value, prefix, ^, outer)                             \
  SUGAR_CPP_OPERATOR(Value, prefix, |, inner)                             \
  SUGAR_CPP_OPERATOR(Value, prefix, &, vee)                               \
  inline Value operator-(const Value& a) {                                \
    return Value::from(prefix##neg, a.get());                             \
  }                                                                       \
  inline Value operator~(const Value& a) {                                \
    return Value::from(prefix##reverse, a.get());                         \
  }                                                                       \
  inline Value operator*(const Value& a, double x) {                      \
    return Value::from(prefix##scale, a.get(), x);                        \
  }                                                                       \
  inline Value operator*(double x, const Value& a) {                      \
    return a * x;                                                         \
  }                                                                       \
  inline bool operator==(const Value& a, const Value& b) {                \
    return output<int32_t>(prefix##equal, a.get(), b.get()) != 0;         \
  }                                                                       \
  inline bool operator!=(const Value& a, const Value& b) {                \
    return !(a == b);                                                     \
  }                                                                       \
  inline std::ostream& operator<<(std::ostream& stream, const Value& a) { \
    return stream << a.str();                                             \
  }

SUGAR_CPP_OPERATORS(Multivector, sugar_mv_)
SUGAR_CPP_OPERATORS(Matrix, sugar_mat_)
#undef SUGAR_CPP_OPERATORS
#undef SUGAR_CPP_OPERATOR

inline Multivector operator+(const Multivector& a, double x) {
  return a + a.algebra().scalar(x);
}
inline Multivector operator+(double x, const Multivector& a) {
  return a + x;
}
inline Multivector operator-(const Multivector& a, double x) {
  return a + -x;
}
inline Multivector operator-(double x, const Multivector& a) {
  return -a + x;
}
inline Multivector operator/(const Multivector& a, double x) {
  return a / a.algebra().scalar(x);
}
inline Multivector operator/(double x, const Multivector& a) {
  return a.algebra().scalar(x) / a;
}
inline Matrix operator*(const Matrix& a, const Multivector& b) {
  return Matrix::from(sugar_mat_mul_mv, a.get(), b.get());
}
inline Matrix operator*(const Multivector& a, const Matrix& b) {
  return Matrix::from(sugar_mv_mul_mat, a.get(), b.get());
}
inline Matrix operator/(const Matrix& a, double x) {
  return a / Matrix::from(sugar_mat_from_mv, a.algebra().scalar(x).get());
}

inline bool operator==(const Algebra& a, const Algebra& b) {
  return output<int32_t>(sugar_algebra_equal, a.get(), b.get()) != 0;
}
inline bool operator!=(const Algebra& a, const Algebra& b) {
  return !(a == b);
}
inline std::ostream& operator<<(std::ostream& stream, const Algebra& a) {
  return stream << a.str();
}

}  // namespace v1
}  // namespace sugar

#endif
