// Brings operands to one algebra and one type of coefficient, and pairs their entries.
#pragma once

#include <optional>

#include "symbolic/backend.hpp"
#include "value/array.hpp"

namespace sugar {

template <class EntriesType>
using CoefficientOf = typename std::remove_cvref_t<EntriesType>::Coefficient;

// The algebra of whichever has one, or MISMATCH.
const AlgebraRef& common_algebra(const AlgebraRef& a, const AlgebraRef& b);

[[noreturn]] void fail_shapes(std::string_view operation, const Array& a, const Array& b);
void require_square(std::string_view operation, const Array& a);

// Of a numeric value.
Entries<Scalar> exact_entries(const Array& a);
// That operation on each coefficient of a symbolic value.
Array map_symbolic(symbolic::Operation operation, const Array& a);

inline bool either_is_symbolic(const Array& a, const Array& b) {
  return a.is_symbolic() || b.is_symbolic();
}

// build(T{}), for the type of coefficient that holds those of all the values.
template <class Values, class Build>
Array with_common_type(const Values& values, Build build) {
  if (std::ranges::any_of(values, &Array::is_symbolic)) return build(Scalar());
  return std::ranges::all_of(values, &Array::is_real) ? build(0.0) : build(Complex());
}

// The entries of `a` with coefficients T and this width. They are copied only if they are not so already.
template <class T>
class Promoted {
 public:
  Promoted(const Array& a, std::size_t width) : entries_(a.entries_if<T>()) {
    if (entries_ != nullptr && entries_->width() == width) return;
    entries_ = &copy_.emplace(a.rows(), a.columns(), width);
    const auto copy = [&](const auto& from) {
      if constexpr (std::is_convertible_v<CoefficientOf<decltype(from)>, T>) {
        for (std::size_t k = 0; k < from.count(); ++k)
          std::ranges::copy(from.entry(k), copy_->entry(k).begin());
      }
    };
    if constexpr (std::is_same_v<T, Scalar>) {
      a.is_symbolic() ? copy(a.symbolic()) : copy(exact_entries(a));
    } else {
      a.visit(copy);
    }
  }
  Promoted(const Promoted&) = delete;
  Promoted& operator=(const Promoted&) = delete;
  ~Promoted() = default;

  const Entries<T>& operator*() const { return *entries_; }

 private:
  const Entries<T>* entries_;
  std::optional<Entries<T>> copy_;
};

// visit(algebra, engine, entries of a, entries of b)
template <class Visit>
auto visit_promoted(const Array& a, const Array& b, Visit visit) {
  const AlgebraRef& algebra = common_algebra(a.algebra_ref(), b.algebra_ref());
  const Engine& engine = algebra ? *algebra : a.engine();
  const std::size_t width = engine.algebra().size();
  if (a.is_real() && b.is_real())
    return visit(algebra, engine, *Promoted<double>(a, width), *Promoted<double>(b, width));
  return visit(algebra, engine, *Promoted<Complex>(a, width), *Promoted<Complex>(b, width));
}

// The Array of compute(engine, entries of a, entries of b).
template <class Compute>
Array combine(const Array& a, const Array& b, Compute compute) {
  return visit_promoted(a, b,
                        [&](const AlgebraRef& algebra, const Engine& engine, const auto& x, const auto& y) {
                          return Array(algebra, compute(engine, x, y));
                        });
}

// The Array of compute(algebra, exact entries of a, exact entries of b).
template <class Compute>
Array combine_symbolic(const Array& a, const Array& b, Compute compute) {
  const AlgebraRef& algebra = common_algebra(a.algebra_ref(), b.algebra_ref());
  const Algebra& definition = algebra ? algebra->algebra() : a.algebra();
  const std::size_t width = definition.size();
  return Array(algebra, compute(definition, *Promoted<Scalar>(a, width), *Promoted<Scalar>(b, width)));
}

// The Array of compute(entries of a, entries of b), which only moves coefficients, and so takes any type.
template <class Compute>
Array merge(const Array& a, const Array& b, Compute compute) {
  const auto of_entries = [&](const auto& /*algebra*/, const auto& x, const auto& y) {
    return compute(x, y);
  };
  return either_is_symbolic(a, b) ? combine_symbolic(a, b, of_entries) : combine(a, b, of_entries);
}

// The Array of compute(entries of a).
template <class Compute>
Array derive(const Array& a, Compute compute) {
  return a.visit([&](const auto& entries) { return Array(a.algebra_ref(), compute(entries)); });
}

// The Array with compute(entry of a, out) in each place; `out` starts as zeros.
template <class Compute>
Array derive_entries(const Array& a, Compute compute) {
  return derive(a, [&]<class T>(const Entries<T>& x) {
    Entries<T> result(x.rows(), x.columns(), x.width());
    for (std::size_t k = 0; k < x.count(); ++k) compute(x.entry(k), result.entry(k));
    return result;
  });
}

// The same for what only moves coefficients or changes their signs, and so takes any type.
template <class Compute>
Array rearrange_entries(const Array& a, Compute compute) {
  return a.visit_any([&]<class T>(const Entries<T>& x) {
    Entries<T> result(x.rows(), x.columns(), x.width());
    for (std::size_t k = 0; k < x.count(); ++k) compute(x.entry(k), result.entry(k));
    return Array(a.algebra_ref(), std::move(result));
  });
}

// The shape of an entrywise operation. A single value pairs with every entry; plain rows and columns also
// stretch, as in Matlab.
class Pairing {
 public:
  Pairing(std::string_view operation, const Array& a, const Array& b);

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  // The entry of an operand that belongs to entry k of the result.
  template <class T>
  std::span<const T> entry(const Entries<T>& operand, std::size_t k) const {
    if (operand.count() == rows_ * columns_) return operand.entry(k);
    return operand.entry(operand.rows() == 1 ? 0 : k / columns_, operand.columns() == 1 ? 0 : k % columns_);
  }

 private:
  std::size_t rows_;
  std::size_t columns_;
};

// The Array with compute(engine, entry of a, entry of b, out) in each place; `out` starts as zeros.
template <class Compute>
Array combine_entries(std::string_view operation, const Array& a, const Array& b, Compute compute) {
  const Pairing pairing(operation, a, b);
  return combine(a, b, [&]<class T>(const Engine& engine, const Entries<T>& x, const Entries<T>& y) {
    Entries<T> result(pairing.rows(), pairing.columns(), x.width());
    for (std::size_t k = 0; k < result.count(); ++k) {
      compute(engine, pairing.entry(x, k), pairing.entry(y, k), result.entry(k));
    }
    return result;
  });
}

// The Array with compute(algebra, exact entry of a, exact entry of b) in each place.
template <class Compute>
Array combine_symbolic_entries(std::string_view operation, const Array& a, const Array& b, Compute compute) {
  const Pairing pairing(operation, a, b);
  return combine_symbolic(a, b, [&](const Algebra& algebra, const auto& x, const auto& y) {
    Entries<Scalar> result(pairing.rows(), pairing.columns(), x.width());
    for (std::size_t k = 0; k < result.count(); ++k)
      std::ranges::move(compute(algebra, pairing.entry(x, k), pairing.entry(y, k)), result.entry(k).begin());
    return result;
  });
}

// Entry by entry.
Array symbolic_product(std::string_view operation, symbolic::Product kind, const Array& a, const Array& b);

// Plain numbers become multiples of e0; multivectors must be in that algebra already.
Array in_algebra(const AlgebraRef& algebra, const Array& a);

}  // namespace sugar
