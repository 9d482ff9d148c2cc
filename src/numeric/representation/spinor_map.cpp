#include "numeric/representation/spinor_map.hpp"

#include <array>

#include "numeric/kernels/hadamard.hpp"

namespace sugar::numeric {
namespace {

constexpr std::array<Complex, 5> kPhases = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {0, 0}}};

std::uint32_t phase_of(int sign) {
  return sign < 0 ? 2 : 0;
}

// x i^phase, without the checks for infinity in a product of std::complex.
template <class S, class T>
S turn(T x, std::uint32_t phase) {
  const Complex unit = kPhases[phase];
  if constexpr (kIsComplex<S> && kIsComplex<T>) {
    return {x.real() * unit.real() - x.imag() * unit.imag(), x.real() * unit.imag() + x.imag() * unit.real()};
  } else if constexpr (kIsComplex<S>) {
    return x * unit;
  } else if constexpr (kIsComplex<T>) {
    return x.real() * unit.real() - x.imag() * unit.imag();
  } else {
    return x * unit.real();
  }
}

template <class S>
void transform_grid(std::span<S> grid, std::size_t side) {
  hadamard_transform(as_doubles(grid).data(), grid.size() / side, kIsComplex<S> ? 2 * side : side);
}

// Calls move(row of the grid, column of a block, that column's index) for one layer of one entry, as doubles.
// X^x Z^z fills the places (column ^ x, column).
template <class S, class BlockList, class Move>
void for_each_column(std::span<S> grid, BlockList& blocks, Mask layer, std::size_t top, std::size_t left,
                     std::size_t side, Move move) {
  for (auto& block : blocks) {
    const auto matrix = block.layer(layer).part(top, left, side, side);
    for (std::size_t column = 0; column < side; ++column, grid = grid.subspan(side)) {
      move(as_doubles(grid.first(side)), as_doubles(matrix.column(column)),
           kIsComplex<S> ? 2 * column : column);
    }
  }
}

}  // namespace

Subalgebra::Subalgebra(const Algebra& algebra) : algebra_(algebra) {
  const Mask body = algebra.pseudoscalar() ^ algebra.null_vectors();
  grading_ = is_odd(body) ? bit(algebra.vectors()) : body;
  full_rank_ = grade_of(algebra.is_degenerate() ? body | grading_ : body);
}

Subalgebra Subalgebra::whole(const Algebra& algebra) {
  Subalgebra result(algebra);
  for (int k = 0; k < algebra.vectors(); ++k) result.include(bit(k));
  return result;
}

void Subalgebra::include(Mask blade) {
  const Mask nulls = blade & algebra_.null_vectors();
  null_vectors_ |= nulls;
  group_.add(blade ^ nulls ^ (is_odd(nulls) ? grading_ : 0));
}

template <class T>
void Subalgebra::include(const Entries<T>& operand) {
  const BladeOrder& order = algebra_.order();
  for (std::size_t k = 0; k < operand.count(); ++k) {
    const auto entry = operand.entry(k);
    for (std::size_t index = 1; index < entry.size(); ++index) {
      if (entry[index] == T{}) continue;
      if (is_whole()) return;
      include(order.blade(index));
    }
  }
}

SpinorMap::SpinorMap(const Subalgebra& subalgebra)
    : width_(subalgebra.algebra_.size()), nulls_(grade_of(subalgebra.null_vectors_)) {
  const Algebra& algebra = subalgebra.algebra_;
  const Mask negative = algebra.negative_vectors();
  const PauliGenerators generators = pauli_generators(subalgebra.group_, negative);
  side_ = std::size_t{1} << generators.x.size();
  summands_ = std::size_t{1} << generators.central.size();

  // The blade at each place of the grid, and the phase of its matrix.
  List<Cell> grid = {{0, 0}};
  grid.reserve(grid_size());
  for (const auto* list : {&generators.x, &generators.z, &generators.central}) {
    for (const Mask generator : *list) {
      const std::uint32_t own_phase = product_sign(generator, generator, negative) < 0 ? 1 : 0;
      real_ = real_ && own_phase == 0;
      conjugate_pairs_ = list == &generators.central && own_phase != 0;
      for (std::size_t k = 0, count = grid.size(); k < count; ++k) {
        const Mask blade = grid[k].index;
        const std::uint32_t phase =
            grid[k].phase + own_phase + phase_of(product_sign(blade, generator, negative));
        grid.push_back({blade ^ generator, phase % 4});
      }
    }
  }

  quaternionic_ = generators.ends_in_quaternions && !conjugate_pairs_;

  const BladeOrder& order = algebra.order();
  const Mask grading = subalgebra.grading_;
  const int grading_square = product_sign(grading, grading, negative);
  cells_.reserve(grid.size() << nulls_);
  for_each_subset(subalgebra.null_vectors_, [&](Mask nulls) {
    const Mask leftover = is_odd(nulls) ? grading : 0;
    const int pair_sign = (grade_of(nulls) & 2) != 0 ? grading_square : 1;
    for (const Cell& cell : grid) {
      const Mask body = cell.index ^ leftover;
      if (body > algebra.pseudoscalar()) {
        cells_.push_back({0, kNoBlade});
        continue;
      }
      const std::uint32_t phase = cell.phase + phase_of(pair_sign * product_sign(body, leftover, negative));
      cells_.push_back({static_cast<std::uint32_t>(order.index(body | nulls)), phase % 4});
    }
  });
}

template <class S, class T>
Blocks<S> SpinorMap::to_blocks(const Entries<T>& a) const {
  Blocks<S> blocks;
  for (std::size_t k = 0; k < kept_summands<T>(); ++k) {
    blocks.emplace_back(a.rows() * side_, a.columns() * side_, nulls_, Fill::none);
    if (quaternionic_ && !kIsComplex<T>) blocks.back().set_quaternion_side(side_ / 2);
  }
  Buffer<S> grid(grid_size(), Fill::none);
  for (std::size_t k = 0; k < a.count(); ++k) {
    const T* coefficients = a.entry(k).data();
    const Cell* cell = cells_.data();
    for (Mask layer = 0; layer < bit(nulls_); ++layer) {
      for (S& value : grid.span()) {
        value = turn<S>(coefficients[cell->index], cell->phase);
        ++cell;
      }
      transform_grid(grid.span(), side_);
      for_each_column(grid.span(), blocks, layer, k / a.columns() * side_, k % a.columns() * side_, side_,
                      [](auto row, auto column, std::size_t shift) {
                        copy_shuffled(row.data(), shift, 1, column.data(), row.size());
                      });
    }
  }
  return blocks;
}

template <class T, class S>
Entries<T> SpinorMap::from_blocks(const Blocks<S>& blocks) const {
  Entries<T> a(blocks[0].rows() / side_, blocks[0].columns() / side_, width_);
  // The blocks left out would add the complex conjugate, which the real part and this factor make up for.
  const double factor = 1.0 / static_cast<double>(side_ * blocks.size());
  Buffer<S> grid(grid_size(), Fill::none);
  for (std::size_t k = 0; k < a.count(); ++k) {
    T* coefficients = a.entry(k).data();
    const Cell* cell = cells_.data();
    for (Mask layer = 0; layer < bit(nulls_); ++layer) {
      std::ranges::fill(grid.span().subspan(side_ * side_ * blocks.size()), S{});
      for_each_column(grid.span(), blocks, layer, k / a.columns() * side_, k % a.columns() * side_, side_,
                      [factor](auto row, auto column, std::size_t shift) {
                        copy_shuffled(column.data(), shift, factor, row.data(), row.size());
                      });
      transform_grid(grid.span(), side_);
      for (const S& value : grid.span()) {
        if (cell->phase != kNoBlade) coefficients[cell->index] = turn<T>(value, (4U - cell->phase) % 4);
        ++cell;
      }
    }
  }
  return a;
}

template void Subalgebra::include(const Entries<double>&);
template void Subalgebra::include(const Entries<Complex>&);
template Blocks<double> SpinorMap::to_blocks(const Entries<double>&) const;
template Blocks<Complex> SpinorMap::to_blocks(const Entries<double>&) const;
template Blocks<Complex> SpinorMap::to_blocks(const Entries<Complex>&) const;
template Entries<double> SpinorMap::from_blocks(const Blocks<double>&) const;
template Entries<double> SpinorMap::from_blocks(const Blocks<Complex>&) const;
template Entries<Complex> SpinorMap::from_blocks(const Blocks<Complex>&) const;

}  // namespace sugar::numeric
