#include "symbolic/forms/simplify.hpp"

#include <algorithm>
#include <map>

#include "symbolic/forms/listing.hpp"
#include "symbolic/forms/trigonometry.hpp"
#include "symbolic/graph/arithmetic.hpp"
#include "symbolic/graph/evaluation.hpp"
#include "symbolic/graph/functions.hpp"
#include "symbolic/graph/rewriting.hpp"

namespace sugar::symbolic {
namespace {

class Search {
 public:
  Search(const Ex& e, const Effort& effort) : effort_(effort), best_(e), length_(text_length(e)) {}

  Ex run(const Ratio& ratio) {
    offer_ratio(ratio);
    const Ex e = ratio.value();
    const bool has_exponentials = has_function(e, Kind::exp, Kind::exp);
    if (has_function(e, Kind::sin, Kind::tanh)) try_angles(ratio);
    if (has_exponentials || has_function(e, Kind::sinh, Kind::tanh)) {
      if (const auto other = with_exponentials(e, effort_)) offer_ratio(*other);
    }
    if (const auto other =
            has_exponentials ? try_ratio(with_hyperbolic_functions(e), kSlightEffort) : std::nullopt)
      try_angles(*other);
    return best_;
  }

 private:
  void offer(const Ex& e) {
    const Ex candidate = settled(e);
    if (const double length = text_length(candidate); length < length_) {
      best_ = candidate;
      length_ = length;
    }
  }

  Ex factored(const Ex& e) const {
    const auto factors = is_sum(e) ? try_factors(e, effort_) : std::nullopt;
    const Ex product = factors ? product_of(*factors) : e;
    return factors && text_length(product) < text_length(e) ? product : e;
  }

  // Each product of functions once, with all that multiplies it.
  Ex grouped(const Ex& numerator, const Ex& denominator) const {
    std::map<Ex, Exs, GiNaC::ex_is_less> groups;
    for_each_term(numerator, [&](const Ex& term) {
      Ex functions = 1;
      for_each_factor(term, [&](const Ex& base, long exponent) {
        if (const Node* x = Node::of(base); x != nullptr && x->kind() > Kind::root)
          functions *= GiNaC::pow(base, exponent);
      });
      groups[functions].push_back(term / functions);
    });
    Exs terms;
    for (const auto& [functions, own] : groups) terms.push_back(functions * factored(sum_of(own)));
    return sum_of(terms) / denominator;
  }

  void offer_ratio(const Ratio& ratio) {
    if (ratio.denominator.is_zero() || !offered_.insert(ratio.value()).second) return;
    const Ex denominator = factored(ratio.denominator);
    offer(ratio.numerator / denominator);
    offer(factored(ratio.numerator) / denominator);
    if (!is_sum(ratio.numerator)) return;
    if (!is_sum(denominator) && !is_number(denominator)) {
      Exs terms;
      for (const Ex& term : ratio.numerator) terms.push_back(term / denominator);
      offer(sum_of(terms));
    }
    if (has_function(ratio.numerator, Kind::power, Kind::residue_sum))
      offer(grouped(ratio.numerator, denominator));
  }

  void offer_with_angle_sums(const Ratio& ratio) {
    offer_ratio(ratio);
    if (const auto joined =
            try_ratio(over(with_angle_sums(ratio.numerator), with_angle_sums(ratio.denominator)), effort_))
      offer_ratio(*joined);
  }

  std::optional<Ratio> by_pythagoras(const Ratio& ratio, bool of_sines) const {
    return try_ratio(
        over(without_squares(ratio.numerator, of_sines), without_squares(ratio.denominator, of_sines)),
        effort_);
  }

  std::optional<Ratio> as_waves(const Ratio& ratio) const {
    const auto numerator = linearized(ratio.numerator, effort_);
    const auto denominator = linearized(ratio.denominator, effort_);
    return numerator && denominator ? try_ratio(over(*numerator, *denominator), effort_) : std::nullopt;
  }

  // Returns the form that has the fewest terms.
  Ratio try_products(const Ratio& ratio) {
    Ratio shortest = ratio;
    const auto simple = try_ratio(with_simple_angles(ratio.value(), true), effort_);
    for (const bool of_sines : {true, false}) {
      const auto reduced = simple ? by_pythagoras(*simple, of_sines) : std::nullopt;
      if (!reduced) break;
      offer_with_angle_sums(*reduced);
      if (of_sines || tree_size(reduced->denominator) < tree_size(shortest.denominator)) shortest = *reduced;
      if (!has_function(reduced->denominator, Kind::sin, Kind::tanh)) continue;
      if (const auto tangents = try_ratio(with_tangents(reduced->value()), effort_)) offer_ratio(*tangents);
    }
    return shortest;
  }

  // Half angles, as rotors leave them, vanish in the sum of waves; from there products of whole angles
  // follow.
  void try_angles(const Ratio& ratio) {
    offer_with_angle_sums(ratio);
    const Ratio reduced = try_products(ratio);
    for (const Ratio* start : {&ratio, &reduced}) {
      const auto waves = as_waves(*start);
      if (!waves || offered_.contains(waves->value())) continue;
      offer_ratio(*waves);
      try_products(*waves);
    }
  }

  Effort effort_;
  Ex best_;
  double length_;
  GiNaC::exset offered_;
};

class Simplification : public Rewriting {
 public:
  Ex shortest(const Ex& e) {
    const double size = traits_of(e).flat_size;
    // The coefficients of one large result are alike, and each failure takes a while.
    if (is_number(e) || Node::of(opened(e)) != nullptr || size >= too_large_ / 2) return e;
    const auto ratio = try_ratio(e, kGreatEffort);
    if (!ratio) too_large_ = size;
    return ratio ? Search(e, kGreatEffort).run(*ratio) : e;
  }

 private:
  Ex node(const Node& x) override {
    Exs arguments = new_arguments(x);
    if (x.kind() != Kind::part)
      std::ranges::transform(arguments, arguments.begin(), [this](const Ex& e) { return shortest(e); });
    return with_arguments(x, arguments);
  }

  double too_large_ = HUGE_VAL;
};

}  // namespace

Exs simplified(std::span<const Ex> expressions) {
  Simplification simplification;
  Exs results = simplification.apply(expressions);
  const std::vector<bool> zeros = are_surely_zero(results);
  for (std::size_t k = 0; k < results.size(); ++k)
    results[k] = zeros[k] ? 0 : simplification.shortest(results[k]);
  return results;
}

void neaten(std::span<Ex* const> expressions) {
  std::vector<Ex*> open;
  Exs values;
  for (Ex* e : expressions) {
    if (tree_size(opened(*e)) <= 1) continue;
    open.push_back(e);
    values.push_back(*e);
  }
  if (open.empty()) return;
  const auto ratios = try_ratios(values, kSlightEffort);
  for (std::size_t k = 0; ratios && k < open.size(); ++k)
    *open[k] = Search(values[k], kSlightEffort).run((*ratios)[k]);
}

}  // namespace sugar::symbolic
