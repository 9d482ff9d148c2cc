// The one type of value: a matrix of multivectors or of plain numbers. A single one is 1 x 1.
#pragma once

#include <memory>
#include <string>
#include <variant>

#include "numeric/engine.hpp"
#include "value/symbolic_entries.hpp"

namespace sugar {

using numeric::Complex;
using numeric::Engine;
using numeric::Entries;
using symbolic::Scalar;

// A value's hold on its algebra. Plain numbers have none, and take that of whatever they meet.
using AlgebraRef = std::shared_ptr<const Engine>;

AlgebraRef make_algebra(const Signature& signature, numeric::Method method = numeric::Method::automatic);

class Array {
 public:
  // Every result comes through here: one that is not finite is OVERFLOW, and one with no imaginary part is
  // real.
  Array(AlgebraRef algebra, Entries<double> entries);
  Array(AlgebraRef algebra, Entries<Complex> entries);
  Array(AlgebraRef algebra, symbolic::Matrix entries);
  explicit Array(Complex number);

  const AlgebraRef& algebra_ref() const { return algebra_; }
  bool is_plain() const { return !algebra_; }
  // For plain numbers, that of GA(0,0,0).
  const Engine& engine() const { return algebra_ ? *algebra_ : plain_engine(); }
  const Algebra& algebra() const { return engine().algebra(); }

  // Its coefficients are exact numbers or formulas. They stay so, whatever their values.
  bool is_symbolic() const { return std::holds_alternative<Entries<Scalar>>(entries_); }
  const Entries<Scalar>& symbolic() const { return std::get<Entries<Scalar>>(entries_); }

  // Of numeric entries; DOMAIN for symbolic ones.
  template <class Visit>
  decltype(auto) visit(Visit&& visit) const {
    if (const auto* real = std::get_if<Entries<double>>(&entries_)) return visit(*real);
    if (is_symbolic()) fail_symbolic();
    return visit(std::get<Entries<Complex>>(entries_));
  }
  template <class Visit>
  decltype(auto) visit_any(Visit&& visit) const {
    if (is_symbolic()) return visit(symbolic());
    return this->visit(visit);
  }
  template <class T>
  const Entries<T>* entries_if() const {
    return std::get_if<Entries<T>>(&entries_);
  }

  std::size_t rows() const {
    return visit_any([](const auto& entries) { return entries.rows(); });
  }
  std::size_t columns() const {
    return visit_any([](const auto& entries) { return entries.columns(); });
  }
  std::size_t count() const { return rows() * columns(); }
  bool is_single() const { return count() == 1; }
  bool is_real() const { return entries_if<double>() != nullptr; }
  // Entries count along the rows.
  Complex coefficient(std::size_t entry, std::size_t blade = 0) const {
    return visit([&](const auto& entries) { return Complex(entries.entry(entry)[blade]); });
  }
  // Whether every entry is a multiple of e0.
  bool has_scalar_entries() const;
  // "2x3"
  std::string shape() const { return concat(rows(), "x", columns()); }

 private:
  static const Engine& plain_engine();
  [[noreturn]] static void fail_symbolic();

  AlgebraRef algebra_;
  std::variant<Entries<double>, Entries<Complex>, Entries<Scalar>> entries_;
};

}  // namespace sugar
