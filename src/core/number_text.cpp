#include "core/number_text.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace sugar {

std::string number_text(double x) {
  if (x == 0) return "0";
  // The exponent always has a sign, so "1e+21" cannot be taken for 1 times the blade e21.
  const bool moderate = std::abs(x) >= 1e-4 && std::abs(x) < 1e15;
  const auto format = moderate ? std::chars_format::fixed : std::chars_format::scientific;
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), x, format).ptr};
}

std::string number_text(std::complex<double> z) {
  if (z.imag() == 0) return number_text(z.real());
  std::string imaginary = number_text(z.imag()) + "i";
  if (z.real() == 0) return imaginary;
  return number_text(z.real()) + (z.imag() > 0 ? "+" : "") + imaginary;
}

}  // namespace sugar
