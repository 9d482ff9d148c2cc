#include "symbolic/graph/rewriting.hpp"

#include <algorithm>
#include <map>

#include "symbolic/graph/arithmetic.hpp"
#include "symbolic/graph/functions.hpp"
#include "symbolic/graph/signs.hpp"

namespace sugar::symbolic {
namespace {

class Substitution : public Rewriting {
  // Numbers are all that is left when a formula is put to use, and GiNaC's general products are slow on them.
  Ex product(Values& factors) override {
    if (!std::ranges::all_of(factors, is_number)) return product_of(factors);
    cln::cl_N total = 1;
    for (const Ex& factor : factors) total = total * number_of(factor).to_cl_N();
    return Number(total);
  }
};

// Rationals with unlike denominators, as doubles give, grow at each level of a large graph. Reducing them
// would take far longer than the graph took to build.
bool would_swell(std::span<const Ex> expressions, std::span<const Ex> values) {
  constexpr double kLargeGraph = 1e5;
  constexpr std::size_t kLongDenominator = 64;
  if (traits_of(expressions).flat_size < kLargeGraph) return false;
  Number common = 1;
  return std::ranges::any_of(values, [&](const Ex& value) {
    if (is_number(value)) common = GiNaC::lcm(common, number_of(value).denom());
    return bits_of(common) > kLongDenominator;
  });
}

class Unfolding : public Rewriting {
  Ex raise(const Ex& base, long exponent) override {
    return is_number(base) ? raised(base, exponent) : GiNaC::pow(base, exponent);
  }
  // No rule is applied, since one might share a part again.
  Ex node(const Node& x) override {
    Exs arguments;
    for (const Ex& argument : x.arguments()) arguments.push_back(tree(argument));
    return x.kind() == Kind::part ? arguments[0] : Node::make({x.kind(), arguments, x.order(), x.label()});
  }
};

class Conjugation : public Rewriting {
  Ex number(const Number& x) override { return x.conjugate(); }
  bool enters(const Node& x) override {
    return (x.signs() & kNotReal) != 0 && (x.kind() == Kind::part || is_meromorphic(x.kind()));
  }
  Ex node(const Node& x) override {
    if (enters(x)) return Rewriting::node(x);
    return x.kind() == Kind::conj ? as_factor(x.argument()) : call(Kind::conj, x);
  }
};

// The derivative of a function by its only argument.
Ex slope(const Node& x) {
  const Ex u = as_factor(x.argument());
  const auto of = [&](Kind kind) { return call(kind, x.argument()); };
  // clang-format off
  switch (x.kind()) {
    case Kind::part: return 1;
    case Kind::root: return GiNaC::pow(x, 1 - x.order()) / x.order();
    case Kind::exp: return x;
    case Kind::log: return 1 / u;
    case Kind::sin: return of(Kind::cos);
    case Kind::cos: return -of(Kind::sin);
    case Kind::tan: return 1 + GiNaC::pow(x, 2);
    case Kind::sinh: return of(Kind::cosh);
    case Kind::cosh: return of(Kind::sinh);
    case Kind::tanh: return 1 - GiNaC::pow(x, 2);
    case Kind::asin: return 1 / square_root(1 - u * u);
    case Kind::acos: return -1 / square_root(1 - u * u);
    case Kind::atan: return 1 / (1 + u * u);
    case Kind::asinh: return 1 / square_root(1 + u * u);
    case Kind::acosh: return 1 / (square_root(u - 1) * square_root(u + 1));
    case Kind::atanh: return 1 / (1 - u * u);
    case Kind::abs: return of(Kind::sign);
    case Kind::sign: return 2 * impulse(u, 0);
    case Kind::heaviside: return impulse(u, 0);
    case Kind::dirac: return impulse(u, x.order() + 1);
    default: fail(Status::internal, name_of(x.kind()), " has no slope");
  }
  // clang-format on
}

class Differentiation {
 public:
  Differentiation(std::span<const Ex> expressions, const Ex& variable) : variable_(variable) {
    const std::unordered_set<const Node*> dependants = dependants_of(variable, expressions);
    for (const Node* x : nodes_in(expressions)) {
      if (dependants.contains(x)) slopes_.emplace(x, as_factor(settled(of_node(*x))));
    }
  }

  Ex of_tree(const Ex& e) {
    if (const Node* x = Node::of(e)) return slopes_.contains(x) ? slopes_.at(x) : 0;
    Exs terms;
    if (is_sum(e)) {
      for (const auto& pair : Operands::pairs(e)) terms.push_back(of_tree(pair.rest) * pair.coeff);
    } else {
      for_each_factor(e, [&](const Ex& base, long exponent) {
        if (const Ex own = of_tree(base); !own.is_zero())
          terms.push_back(product_of({e, GiNaC::pow(base, -1), own, exponent}));
      });
    }
    count_steps(terms.size());
    return sum_of(terms);
  }

 private:
  Ex of_node(const Node& x) {
    if (x.kind() == Kind::symbol) return 1;
    const Ex inner = of_tree(x.argument());
    if (x.kind() == Kind::residue_sum) return of_residue_sum(x, inner);
    if (x.kind() == Kind::power) {
      const Ex& exponent = x.arguments()[1];
      const Ex of_exponent = of_tree(exponent);
      return plus(times(times(exponent, inner), power(x.argument(), exponent - 1)),
                  of_exponent.is_zero() ? 0 : times(of_exponent, x * call(Kind::log, x.argument())));
    }
    // These are not analytic, so the variable moves along the real axis.
    if (x.kind() >= Kind::conj && x.kind() <= Kind::imag) return with_arguments(x, {inner});
    if ((x.kind() == Kind::abs || x.kind() == Kind::sign) && !is_real(x.argument())) {
      const Ex growth = over(inner, x.argument());
      const Ex conjugate = conjugates({&growth, 1})[0];
      return times(x, (x.kind() == Kind::abs ? growth + conjugate : growth - conjugate) / 2);
    }
    return times(slope(x), inner);
  }

  // The residues of (g/p)' = g'/p - g p'/p^2.
  Ex of_residue_sum(const Node& x, const Ex& of_term) {
    const Exs polynomial(x.arguments().begin() + 1, x.arguments().end());
    const std::size_t degree = polynomial.size();
    Exs change;
    Exs square(2 * degree);
    for (std::size_t j = 0; j < degree; ++j) {
      change.push_back(times(of_tree(polynomial[j]), raised(bound_variable(), static_cast<long>(j))));
      square[j + degree] += 2 * polynomial[j];
      for (std::size_t k = 0; k < degree; ++k) square[j + k] += times(polynomial[j], polynomial[k]);
    }
    return residue_sum(of_term, polynomial) - residue_sum(times(x.argument(), sum_of(change)), square);
  }

  Ex variable_;
  std::unordered_map<const Node*, Ex> slopes_;
};

}  // namespace

Ex Rewriting::apply(const Ex& e) {
  return opened(settled((*this)(e)));
}

Exs Rewriting::apply(std::span<const Ex> expressions) {
  Exs images;
  for (const Ex& e : expressions) images.push_back(apply(e));
  return images;
}

Ex Rewriting::raise(const Ex& base, long exponent) {
  return raised(base, exponent);
}

Ex Rewriting::node(const Node& x) {
  return with_arguments(x, new_arguments(x));
}

Exs Rewriting::new_arguments(const Node& x) {
  Exs arguments;
  for (const Ex& argument : x.arguments()) arguments.push_back(settled(tree(argument)));
  return arguments;
}

Exs substituted(std::span<const Ex> expressions, std::span<const Ex> symbols, std::span<const Ex> values) {
  // Such numbers stay parts of their own: the result is still exact, and quick to evaluate.
  const bool holds_numbers = would_swell(expressions, values);
  Substitution substitution;
  for (std::size_t k = 0; k < symbols.size(); ++k) {
    const bool is_held = holds_numbers && is_number(values[k]) && number_of(values[k]).denom() != 1;
    substitution.assign(symbols[k], is_held ? Node::make({Kind::part, {values[k]}}) : as_factor(values[k]));
  }
  return substitution.apply(expressions);
}

bool can_unfold(const Traits& traits, double most_leaves) {
  // The parser must be able to read it back, on a small stack.
  constexpr int kMostDepth = 40;
  return traits.flat_size <= most_leaves && traits.depth <= kMostDepth;
}

Ex unfolded(const Ex& e) {
  return traits_of(e).has_parts ? Unfolding()(e) : e;
}

void unite_namesakes(std::span<Ex> expressions) {
  if (!Node::has_namesakes()) return;
  std::vector<const Node*> symbols = nodes_in(expressions);
  std::erase_if(symbols, [](const Node* x) { return x->kind() != Kind::symbol; });
  std::map<std::string, const Node*> strongest;
  for (const Node* symbol : symbols) {
    const Node*& known = strongest[symbol->label()];
    if (known == nullptr || known->order() < symbol->order()) known = symbol;
  }
  if (strongest.size() == symbols.size()) return;
  Rewriting rewriting;
  for (const Node* symbol : symbols) rewriting.assign(*symbol, *strongest[symbol->label()]);
  for (Ex& e : expressions) e = rewriting.apply(e);
}

Exs derivatives(std::span<const Ex> expressions, const Ex& variable) {
  Differentiation differentiation(expressions, variable);
  Exs images;
  for (const Ex& e : expressions) images.push_back(tidied(opened(differentiation.of_tree(e))));
  return images;
}

Exs conjugates(std::span<const Ex> expressions) {
  return Conjugation().apply(expressions);
}

}  // namespace sugar::symbolic
