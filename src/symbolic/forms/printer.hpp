// One expression as text, in the canonical order.
#pragma once

#include <unordered_map>

#include "symbolic/graph/canonical_order.hpp"

namespace sugar::symbolic {

// It writes out every node that has no name, so the caller must name enough of a large graph.
class Printer {
 public:
  Printer(Notation notation, std::string bound_name)
      : notation_(notation), bound_name_(std::move(bound_name)) {}

  std::string text(const Ex& e) const { return sum(arranged(e), false); }
  // For the right side of an assignment, which must not turn into a double.
  std::string exact_text(std::span<const Monomial> terms) const { return sum(terms, true); }
  std::string definition(const Node& x) const;

  void name(const Node& x, std::string name) { names_.emplace(&x, std::move(name)); }
  // "\alpha_{1}" for alpha1 in LaTeX; else the name itself.
  std::string symbol(std::string_view name) const;

 private:
  bool is_latex() const { return notation_ == Notation::latex; }
  std::string sum(std::span<const Monomial> terms, bool must_be_exact) const;
  std::string term(const Monomial& x, bool must_be_exact, bool is_only_constant) const;
  std::string whole(const Number& x, bool must_be_exact) const;
  std::string factor(const Factor& x) const;
  std::string function(const Node& x) const;
  std::string residue_sum(const Node& x) const;
  std::string operand(const Ex& e, bool must_be_exact) const;
  std::string bracketed(const std::string& text) const;
  std::string raised(const std::string& base, const Number& exponent) const;
  std::string fraction(const std::vector<std::string>& above, const std::vector<std::string>& below) const;

  Notation notation_;
  std::string bound_name_;
  std::unordered_map<const Node*, std::string> names_;
};

}  // namespace sugar::symbolic
