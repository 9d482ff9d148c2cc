// The choices and plain results that cross the backend's interface.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sugar::symbolic {

// Each implies those before it. The values are those of sugar_assumption.
enum class Assumption { complex, real, positive };

enum class Sign { negative, zero, positive, unknown };

// From where a limit is approached, and what is. The values are those of sugar_side.
enum class Side { both, left, right };

enum class Product { geometric, outer, left_contraction, right_contraction, inner };

// What is done to each coefficient on its own.
enum class Operation { negate, abs, sign, heaviside, real, imag, conjugate, simplify, expand, factor };

enum class Notation {
  script,   // reads back equal in a script, so a constant that doubles would round stands in sym( )
  formula,  // the same without sym( ), for other programs and for readers that take numbers exactly
  latex,
};

using NameTest = std::function<bool(std::string_view)>;

// Coefficients as text. If they are too long to stand alone they use the names that `where` defines in order.
struct Listing {
  std::vector<std::pair<std::string, std::string>> where;
  // Empty for a coefficient that is 0.
  std::vector<std::string> texts;
};

}  // namespace sugar::symbolic
