#include "text/builtins/help.hpp"

#include "text/builtins/builtin.hpp"
#include "text/names.hpp"

namespace sugar {
namespace {

constexpr std::string_view kIntroduction = R"(Choose an algebra, then type formulas:
  GA([3,0,0]); R = exp(-pi/4*e12); R*e1*~R

  A*B  geometric    A.*B  inner     A.^B  outer     A&B  vee     ~A  reverse
  A/B  A*inv(B)     A\B   solve     A^x   power     A'   ctranspose
  A(e12), A(G1), A(2:4)  coefficients      A{G1}  a part      M(i,j)  an entry
  A.f(B) is f(A,B)       f = @(x) x^2      a ; hides the result
)";

}  // namespace

std::string general_help() {
  constexpr std::size_t kIndent = 10;
  constexpr std::size_t kWidth = 80;
  std::string text(kIntroduction);
  for (const Topic& topic : topics()) {
    std::string line(topic.name);
    line.resize(kIndent, ' ');
    for (const Builtin& builtin : topic.builtins) {
      if (line.size() + builtin.name.size() >= kWidth)
        text += "\n" + std::exchange(line, std::string(kIndent, ' '));
      line.append(" ").append(builtin.name);
    }
    text += "\n" + line;
  }
  return text + "\n\nhelp NAME explains one of these.";
}

std::string help_on(std::string_view name) {
  const Builtin* builtin = find_builtin(name);
  if (builtin == nullptr) fail(Status::syntax, unknown_name_message(Scope(), name));
  return concat(builtin->usage, "\n", builtin->summary);
}

}  // namespace sugar
