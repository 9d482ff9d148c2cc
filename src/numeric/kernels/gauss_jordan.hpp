#pragma once

#include "numeric/blocks/view.hpp"

namespace sugar::numeric {

inline constexpr std::size_t kPanelColumns = 32;

// Gauss-Jordan steps in place, with partial pivoting, on so many columns or fewer, whose diagonal starts in
// `first_row`. `exchanged` gets the row that each step took. False, leaving garbage, at a zero pivot.
bool reduce_panel(View<double> panel, std::size_t first_row, std::size_t* exchanged);

}  // namespace sugar::numeric
