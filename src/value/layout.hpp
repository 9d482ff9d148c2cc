// Moves whole entries about. Indices start at 0.
#pragma once

#include <functional>
#include <vector>

#include "value/array.hpp"

namespace sugar {

// Some entries of a matrix, by their positions along its rows, arranged as a matrix themselves.
struct EntrySelection {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<std::size_t> positions;

  // The crossings of these rows and columns of `a`; ARGUMENT if one is outside.
  static EntrySelection grid(const Array& a, std::span<const std::size_t> rows,
                             std::span<const std::size_t> columns);
};

Array select_entries(const Array& a, const EntrySelection& selection);
Array entry_of(const Array& a, std::size_t row, std::size_t column);
// `values` is single, or has one entry for each that is selected.
Array replace_entries(const Array& a, const EntrySelection& selection, const Array& values);
// Pads with zeros below and to the right.
Array enlarge(const Array& a, std::size_t rows, std::size_t columns);

enum class Direction { across, down };
// Empty parts are left out.
Array concatenate(Direction direction, std::span<const Array* const> parts);
// From single values, along the rows.
Array from_entries(const AlgebraRef& algebra, std::size_t rows, std::size_t columns,
                   std::span<const Array* const> entries);
Array map_entries(const Array& a, const std::function<Array(const Array&)>& map);

Array transpose(const Array& a);
// Also takes conj of each entry, and conjugates complex coefficients.
Array conjugate_transpose(const Array& a);

}  // namespace sugar
