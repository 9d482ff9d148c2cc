// Numbers as text, in no locale, with the fewest digits that read back to the same value.
#pragma once

#include <complex>
#include <string>

namespace sugar {

std::string number_text(double x);
// "1.5", "2i" or "1.5-2i".
std::string number_text(std::complex<double> z);

}  // namespace sugar
