#include "symbolic/elements/element.hpp"

#include <algorithm>

#include "algebra/blade_maps.hpp"
#include "core/limits.hpp"
#include "core/progress.hpp"
#include "symbolic/forms/simplify.hpp"
#include "symbolic/graph/arithmetic.hpp"
#include "symbolic/graph/evaluation.hpp"

namespace sugar::symbolic {
namespace {

// Under the backend's lock.
double terms_made = 0;

// One coefficient of a result. GiNaC adds many terms at once much faster than one by one.
class Sum {
 public:
  void add(const Ex& a, const Ex& b, int sign) {
    ++count_;
    if (is_number(a) && is_number(b)) {
      const cln::cl_N term = number_of(a).to_cl_N() * number_of(b).to_cl_N();
      constant_ = sign > 0 ? constant_ + term : constant_ - term;
    } else {
      terms_.push_back(sign > 0 ? a * b : GiNaC::dynallocate<GiNaC::mul>(a, b, -1));
    }
  }

  bool may_cancel() const { return count_ > 1; }

  // The divisor is for a sum of numbers.
  Ex total(const Number& divisor = 1) {
    terms_.emplace_back(Number(constant_) / divisor);
    const Ex sum = sum_of(std::exchange(terms_, {}));
    return may_cancel() ? tidied(sum) : settled(sum);
  }

 private:
  Exs terms_;
  cln::cl_N constant_ = 0;
  std::size_t count_ = 0;
};

using Sums = std::unordered_map<Mask, Sum>;

void store(Sums& sums, Multivector& entry, std::vector<Ex*>& suspects, const Number& divisor = 1) {
  for (auto& [blade, sum] : sums) {
    Ex& coefficient = entry[blade] = sum.total(divisor);
    if (sum.may_cancel()) suspects.push_back(&coefficient);
  }
}

// A shared part, if writing it out in so many terms would be long.
Ex for_copies(const Ex& e, std::size_t copies) {
  constexpr std::size_t kLeavesWorthSharing = 4;
  constexpr std::size_t kLeavesInAllCopies = 128;
  const std::size_t size = e.nops() > kLeavesInAllCopies ? e.nops() : tree_size(e);
  return size > kLeavesWorthSharing && size * copies > kLeavesInAllCopies ? Node::make({Kind::part, {e}})
                                                                          : as_factor(e);
}

// A large coefficient stays whole where it meets one plain number.
struct Operand {
  Mask blade;
  Ex whole;
  Ex shared;

  const Ex& against(const Ex& other) const { return is_number(other) ? whole : shared; }
};

std::vector<Operand> operands_of(const Multivector& a, const Number& scale, std::size_t copies) {
  std::vector<Operand> operands;
  for (const auto& [blade, coefficient] : a) {
    const Ex whole = scale == 1 ? coefficient : coefficient * scale;
    const Ex shared = for_copies(whole, copies);
    operands.push_back({blade, copies > 1 ? shared : whole, shared});
  }
  return operands;
}

bool keeps(Product kind, Mask a, Mask b, Mask term) {
  const int difference = grade_of(a) - grade_of(b);
  switch (kind) {
    case Product::outer:
      return grade_of(term) == grade_of(a) + grade_of(b);
    case Product::left_contraction:
      return grade_of(term) == -difference;
    case Product::right_contraction:
      return grade_of(term) == difference;
    case Product::inner:
      return grade_of(term) == std::abs(difference);
    default:
      return true;
  }
}

bool has_only_numbers(const Element& a) {
  return std::ranges::all_of(a.entries, [](const Multivector& x) {
    return std::ranges::all_of(x, [](const auto& term) { return is_number(term.second); });
  });
}

Number common_denominator(const Element& numbers) {
  Number common = 1;
  for (const Ex& coefficient : numbers.coefficients())
    common = GiNaC::lcm(common, number_of(coefficient).denom());
  return common;
}

// Products of plain numbers leave nothing behind, so many more are allowed.
double terms_of_product(const Element& a, const Element& b) {
  constexpr double kNumbersPerTerm = 16;
  double pairs = 0;
  for (std::size_t k = 0; k < a.columns; ++k) {
    double left = 0;
    double right = 0;
    for (std::size_t row = 0; row < a.rows; ++row) left += static_cast<double>(a.at(row, k).size());
    for (std::size_t column = 0; column < b.columns; ++column)
      right += static_cast<double>(b.at(k, column).size());
    pairs += left * right;
  }
  return has_only_numbers(a) && has_only_numbers(b) ? pairs / kNumbersPerTerm : pairs;
}

}  // namespace

Element Element::diagonal(const Ex& value) const {
  Element result = zeros(rows, rows);
  for (std::size_t k = 0; k < rows && !value.is_zero(); ++k) result.at(k, k)[0] = value;
  return result;
}

Exs Element::coefficients() const {
  Exs all;
  for (const Multivector& entry : entries) {
    for (const auto& term : entry) all.push_back(term.second);
  }
  return all;
}

std::vector<Ex*> Element::places() {
  std::vector<Ex*> all;
  for (Multivector& entry : entries) {
    for (auto& term : entry) all.push_back(&term.second);
  }
  return all;
}

void Element::drop_zeros() {
  for (Multivector& entry : entries)
    std::erase_if(entry, [](const auto& term) { return term.second.is_zero(); });
}

int vectors_used(const Element& a) {
  Mask vectors = 0;
  for (const Multivector& entry : a.entries) {
    for (const auto& term : entry) vectors |= term.first;
  }
  return grade_of(vectors);
}

bool is_dense(const Element& a) {
  return 4 * a.coefficients().size() > 3 * (a.entries.size() << vectors_used(a));
}

void start_counting_terms() {
  terms_made = 0;
}

void require_room_for(double products, const Element& a, const Element& b) {
  if (terms_made + products * terms_of_product(a, b) > limits::kSymbolicTerms) {
    fail(Status::limit, "the symbolic result would be too large; the limit is ",
         static_cast<std::int64_t>(limits::kSymbolicTerms), " terms in one operation");
  }
}

Element product(Product kind, const Element& a, const Element& b) {
  require_room_for(1, a, b);
  terms_made += terms_of_product(a, b);
  // Whole numbers multiply and add with no gcd at each step.
  const bool are_numbers = has_only_numbers(a) && has_only_numbers(b);
  const Number scale_a = are_numbers ? common_denominator(a) : 1;
  const Number scale_b = are_numbers ? common_denominator(b) : 1;
  std::vector<std::vector<Operand>> left;
  std::vector<std::vector<Operand>> right;
  // Each coefficient meets those of one row or column of the other.
  const std::size_t inner = std::max<std::size_t>(a.columns, 1);
  const std::size_t copies_of_a = b.coefficients().size() / inner;
  const std::size_t copies_of_b = a.coefficients().size() / inner;
  for (const Multivector& entry : a.entries) left.push_back(operands_of(entry, scale_a, copies_of_a));
  for (const Multivector& entry : b.entries) right.push_back(operands_of(entry, scale_b, copies_of_b));

  Element result = a.zeros(a.rows, b.columns);
  std::vector<Ex*> suspects;
  for (std::size_t place = 0; place < result.entries.size(); ++place) {
    Sums sums;
    for (std::size_t k = 0; k < a.columns; ++k) {
      const std::vector<Operand>& ys = right[k * b.columns + place % b.columns];
      for (const Operand& x : left[place / b.columns * a.columns + k]) {
        for (const Operand& y : ys) {
          a.algebra->multiply_blades(x.blade, y.blade, [&](Mask blade, int sign) {
            if (keeps(kind, x.blade, y.blade, blade))
              sums[blade].add(x.against(y.whole), y.against(x.whole), sign);
          });
        }
        count_steps(ys.size());
      }
    }
    store(sums, result.entries[place], suspects, scale_a * scale_b);
  }
  reveal_constants(suspects);
  result.drop_zeros();
  return result;
}

Element combination(const std::vector<std::pair<Ex, const Element*>>& terms) {
  const Element& first = *terms[0].second;
  Element result = first.zeros(first.rows, first.columns);
  Exs weights;
  for (const auto& term : terms)
    weights.push_back(for_copies(term.first, term.second->coefficients().size()));
  std::vector<Ex*> suspects;
  for (std::size_t place = 0; place < result.entries.size(); ++place) {
    Sums sums;
    for (std::size_t k = 0; k < terms.size(); ++k) {
      if (weights[k].is_zero()) continue;
      for (const auto& [blade, coefficient] : terms[k].second->entries[place])
        sums[blade].add(weights[k], as_factor(coefficient), 1);
      count_steps(sums.size());
    }
    store(sums, result.entries[place], suspects);
  }
  reveal_constants(suspects);
  result.drop_zeros();
  return result;
}

Ex scalar_trace(const Element& a, const Element& b) {
  Sum sum;
  for (std::size_t place = 0; place < a.entries.size(); ++place) {
    const Multivector& other = b.at(place % a.columns, place / a.columns);
    for (const auto& [blade, coefficient] : a.entries[place]) {
      const auto partner = other.find(a.algebra->partner(blade));
      const int sign = partner == other.end() ? 0 : a.algebra->product_coefficient(blade, partner->first, 0);
      if (sign != 0) sum.add(as_factor(coefficient), as_factor(partner->second), sign);
    }
    count_steps(a.entries[place].size());
  }
  Ex total = sum.total();
  reveal_constants(std::array{&total});
  return total;
}

Element reversed(Element a, bool is_conjugate) {
  for (Multivector& entry : a.entries) {
    for (auto& [blade, coefficient] : entry) {
      if (map_blade(*a.algebra, is_conjugate ? BladeMap::conjugate : BladeMap::reverse, blade).sign < 0)
        coefficient = -as_factor(coefficient);
    }
  }
  return a;
}

Element neatened(Element a) {
  neaten(a.places());
  a.drop_zeros();
  return a;
}

bool vanishes(const Element& a) {
  return std::ranges::all_of(a.coefficients(), [](const Ex& e) { return vanishes(e); });
}

}  // namespace sugar::symbolic
