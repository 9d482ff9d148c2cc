// The C API has no plain arrays: it holds them as matrices whose entries are multiples of e0.
#pragma once

#include "handles.hpp"
#include "value/layout.hpp"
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

}  // namespace sugar::capi
