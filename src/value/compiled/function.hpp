// A value as a function of its symbols, to be run on numbers. Once made it holds nothing symbolic.
#pragma once

#include "value/array.hpp"
#include "value/compiled/real_steps.hpp"

namespace sugar::compiled {

// Its outputs are all of a's coefficients. With no inputs given, they are a's symbols in the order of their
// names.
symbolic::Program program_of(const Array& a, const Array* inputs);

class Function {
 public:
  explicit Function(symbolic::Program program)
      : program_(std::move(program)), real_(RealSteps::of(program_)) {}

  const symbolic::Program& program() const { return program_; }

  // On doubles or complex numbers, item after item. One that fails keeps what its place held. The first
  // failure is thrown at the end, with the item's number counted from `first_number`. `statuses` may be null.
  template <class T>
  void run(const T* in, T* out, std::size_t count, Status* statuses, std::size_t first_number = 0) const;

 private:
  symbolic::Program program_;
  std::optional<RealSteps> real_;
};

// A plain row of outputs for each row of plain numbers.
Array evaluate_at(const Array& a, const Array& inputs, const Array& points);

}  // namespace sugar::compiled
