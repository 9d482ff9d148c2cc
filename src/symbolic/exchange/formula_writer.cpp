#include <set>

#include "symbolic/call.hpp"
#include "symbolic/exchange/node_order.hpp"
#include "symbolic/forms/printer.hpp"
#include "symbolic/formulas.hpp"
#include "symbolic/graph/arithmetic.hpp"

namespace sugar::symbolic {
namespace {

bool deserves_name(const Node& x) {
  constexpr double kShortFunction = 6;
  return x.kind() == Kind::part || (!x.arguments().empty() && x.traits().flat_size > kShortFunction);
}

Formulas written(const Exs& expressions) {
  const std::vector<const Node*> nodes = nodes_in_fixed_order(expressions);
  std::set<std::string> taken;
  for (const Node* node : nodes) taken.insert(node->label());
  const auto fresh_name = [&](std::string_view stem, std::size_t& count) {
    while (!taken.insert(concat(stem, ++count)).second) {
    }
    return concat(stem, count);
  };

  Formulas formulas;
  std::size_t roots = 0;
  const std::string root_variable = fresh_name("z", roots);
  Printer printer(Notation::formula, root_variable);
  std::set<std::string> declared;
  std::size_t aliases = 0;
  std::size_t parts = 0;
  for (const Node* node : nodes) {
    if (node->kind() == Kind::residue_sum) formulas.root_variable = root_variable;
    if (node->kind() == Kind::symbol && node->traits().has_symbols) {
      const std::string& name = node->label();
      const std::string alias = declared.insert(name).second ? name : fresh_name(name + "_", aliases);
      formulas.symbols.push_back({name, static_cast<Assumption>(node->order()), alias});
      printer.name(*node, alias);
    } else if (deserves_name(*node)) {
      printer.name(*node,
                   formulas.parts.emplace_back(fresh_name("t", parts), printer.definition(*node)).first);
    }
  }
  for (const Ex& e : expressions) formulas.texts.push_back(printer.text(e));
  return formulas;
}

}  // namespace

Formulas to_formulas(Coefficients a) {
  return run_locked("saving", [&] {
    Exs expressions;
    // One at a time, so that symbols of one name keep their own assumptions. A large one may be used twice.
    for (const Scalar& x : a) expressions.push_back(as_factor(Arguments{Coefficients(&x, 1)}.one(0)));
    return written(expressions);
  });
}

}  // namespace sugar::symbolic
