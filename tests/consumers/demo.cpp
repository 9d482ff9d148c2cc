#include <iostream>
#include <sugar/sugar.hpp>

int main() try {
  const sugar::Algebra algebra(3, 0, 1);
  std::cout << inv(2 + algebra("e14")) << "\n";
} catch (const std::exception& error) {
  std::cout << error.what() << "\n";
  return 1;
}
