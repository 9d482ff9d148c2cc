// Stands in for the rest of this folder when SUGAR_SYMBOLIC is OFF.
#include "core/error.hpp"
#include "symbolic/backend.hpp"
#include "symbolic/formulas.hpp"
#include "symbolic/program.hpp"

namespace sugar::symbolic {

bool is_available() {
  return false;
}

const Backend& backend() {
  fail(Status::unable, "this library was built with SUGAR_SYMBOLIC=OFF, and has no exact or symbolic values");
}

// No symbolic value can exist, and asking for the backend says so.

Formulas to_formulas(Coefficients /*a*/) {
  backend();
  return {};
}

Scalars from_formulas(const Formulas& /*formulas*/) {
  backend();
  return {};
}

Program to_program(Coefficients /*a*/, Coefficients /*inputs*/) {
  backend();
  return {};
}

}  // namespace sugar::symbolic
