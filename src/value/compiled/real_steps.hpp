// A program on real numbers, for many items side by side. It is the fast way; an item that it cannot finish
// has an output that is not finite, and is judged on complex numbers.
#pragma once

#include <optional>

#include "symbolic/program.hpp"

namespace sugar::compiled {

class RealSteps {
 public:
  static constexpr std::size_t kLanes = 16;

  // Nothing if the program needs complex numbers whatever its inputs are.
  static std::optional<RealSteps> of(const symbolic::Program& program);

  // A register holds one number for each lane. The inputs are put in the first ones.
  std::size_t registers() const { return registers_; }
  std::size_t output_register(std::size_t k) const { return outputs_[k]; }
  // For 1 lane, and for kLanes.
  template <std::size_t Lanes>
  void run(double* registers) const;

 private:
  struct Instruction {
    symbolic::Program::Op op;
    std::uint32_t a;
    std::uint32_t b;
    std::uint32_t result;
  };

  std::vector<Instruction> instructions_;
  std::vector<double> constants_;
  std::vector<std::uint32_t> outputs_;
  std::size_t registers_ = 0;
};

}  // namespace sugar::compiled
