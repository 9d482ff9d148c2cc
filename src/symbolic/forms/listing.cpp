#include "symbolic/forms/listing.hpp"

#include <algorithm>
#include <set>

#include "symbolic/forms/printer.hpp"
#include "symbolic/graph/rewriting.hpp"

namespace sugar::symbolic {
namespace {

constexpr std::size_t kFlatCharacters = 10000;
// A leaf takes a character at the very least; some cancel when parts are unfolded.
constexpr double kFlatLeaves = 2.0 * kFlatCharacters;
// Other programs' parsers recurse on each term of a sum.
constexpr std::size_t kTermsOnOneLine = 200;

class FreshNames {
 public:
  FreshNames(std::span<const Ex> expressions, const NameTest& is_taken) : is_taken_(is_taken) {
    for (const Node* node : nodes_in(expressions)) {
      if (node->kind() == Kind::symbol) symbols_.insert(node->label());
    }
  }

  std::string for_bound_variable() const {
    std::string name = "z";
    while (symbols_.contains(name)) name += "z";
    return name;
  }

  std::string next() {
    while (true) {
      std::string name = concat("t", ++count_);
      if (!symbols_.contains(name) && !(is_taken_ && is_taken_(name))) return name;
    }
  }

 private:
  const NameTest& is_taken_;
  std::set<std::string> symbols_;
  std::size_t count_ = 0;
};

class Assignments {
 public:
  Assignments(Printer& printer, FreshNames& names) : printer_(printer), names_(names) {}

  Listing run(std::span<const Ex> expressions) {
    for (const Ex& e : expressions) {
      for_each_in_order(e);
      const bool is_short = Node::of(e) != nullptr || (is_number(e) && traits_of(e).flat_size < 3);
      listing_.texts.push_back(e.is_zero() ? "" : is_short ? printer_.text(e) : define_sum(e));
    }
    return std::move(listing_);
  }

 private:
  // Defines what the expression needs, children first and in the canonical order.
  void for_each_in_order(const Ex& e) {
    std::vector<std::pair<const Node*, bool>> stack;
    const auto push = [&](std::vector<const Node*> nodes) {
      std::erase_if(nodes, [this](const Node* x) { return seen_.contains(x); });
      sort_nodes(nodes);
      for (auto x = nodes.rbegin(); x != nodes.rend(); ++x) stack.emplace_back(*x, false);
    };
    push(traits_of(e).children);
    while (!stack.empty()) {
      const auto [node, is_entered] = stack.back();
      stack.pop_back();
      if (is_entered) {
        define(*node);
      } else if (seen_.insert(node).second) {
        stack.emplace_back(node, true);
        push(node->traits().children);
      }
    }
  }

  void define(const Node& x) {
    constexpr double kShortFunction = 4;
    if (x.arguments().empty() || x.traits().has_bound_variable) return;
    if (x.kind() == Kind::part) {
      printer_.name(x, define_sum(x.argument()));
    } else if (x.traits().flat_size > kShortFunction) {
      printer_.name(x, assign(printer_.definition(x)));
    }
  }

  std::string define_sum(const Ex& e) {
    const Arrangement terms = arranged(e);
    std::string name;
    for (std::size_t k = 0; k < terms.size(); k += kTermsOnOneLine) {
      const std::string text =
          printer_.exact_text(std::span(terms).subspan(k, std::min(kTermsOnOneLine, terms.size() - k)));
      name = assign(concat(name, name.empty() || text.starts_with('-') ? "" : "+", text));
    }
    return name;
  }

  std::string assign(std::string text) {
    return listing_.where.emplace_back(printer_.symbol(names_.next()), std::move(text)).first;
  }

  Printer& printer_;
  FreshNames& names_;
  std::unordered_set<const Node*> seen_;
  Listing listing_;
};

}  // namespace

Listing list(std::span<const Ex> expressions, Notation notation, const NameTest& is_taken) {
  FreshNames names(expressions, is_taken);
  Printer printer(notation, names.for_bound_variable());
  if (can_unfold(traits_of(expressions), kFlatLeaves)) {
    // All notations name the same results.
    const Printer measure(Notation::formula, names.for_bound_variable());
    Listing listing;
    std::size_t length = 0;
    for (const Ex& e : expressions) {
      const Ex flat = unfolded(e);
      listing.texts.push_back(flat.is_zero() ? "" : printer.text(flat));
      length += notation == Notation::formula ? listing.texts.back().size() : measure.text(flat).size();
    }
    if (length <= kFlatCharacters) return listing;
  }
  return Assignments(printer, names).run(expressions);
}

double text_length(const Ex& e) {
  constexpr double kCharactersPerLeaf = 4;
  const Traits traits = traits_of(e);
  if (!can_unfold(traits, kFlatLeaves)) return kCharactersPerLeaf * std::max(traits.flat_size, kFlatLeaves);
  return static_cast<double>(Printer(Notation::formula, "z").text(unfolded(e)).size());
}

}  // namespace sugar::symbolic
