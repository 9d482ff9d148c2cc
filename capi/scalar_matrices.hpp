// The C API has no plain arrays: it holds them as matrices whose entries are multiples of e0.
#pragma once

#include "handles.hpp"
#include "value/layout.hpp"
#include "value/making.hpp"
#include "value/slices.hpp"

namespace sugar::capi {

// ARGUMENT if an entry is no scalar.
inline Array plain_scalars(const Array& a) {
  if (!a.has_scalar_entries()) fail(Status::argument, "this matrix must have scalar entries");
  // Each entry has a row of coefficients, which starts with its scalar.
  EntrySelection scalars{a.rows(), a.columns(), std::vector<std::size_t>(a.count())};
  for (std::size_t k = 0; k < a.count(); ++k) scalars.positions[k] = k * a.algebra().size();
  return select_entries(all_coefficients(a), scalars);
}

// The caller's numbers, row after row.
inline Array square_argument(const double* numbers, std::size_t count, std::string_view name) {
  const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(count)));
  if (side * side != count) fail(Status::argument, "no square matrix has ", count, " entries");
  return from_coefficients(nullptr, side, side, required(numbers, count, name));
}

}  // namespace sugar::capi
