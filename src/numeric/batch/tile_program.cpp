#include "numeric/batch/tile_program.hpp"

#include <algorithm>

#include "algebra/blade_maps.hpp"
#include "numeric/batch/program_builder.hpp"
#include "numeric/tuning.hpp"

namespace sugar::numeric {
namespace {

using Row = TileProgram::Row;
using BladeRows = ProgramBuilder::BladeRows;
using RowSums = ProgramBuilder::Sums;

BladeRows rows_of(Blades blades, const TileProgram::Operand& operand) {
  BladeRows rows;
  for (const Mask blade : blades) rows.emplace(blade, operand.row(rows.size()));
  return rows;
}

// The terms of a b that fall on the blades of `out`. With `reversed` it is b ~a, with a still the scaled
// factor.
RowSums product_sums(const Algebra& algebra, const BladeRows& a, const BladeRows& b, const BladeRows& out,
                     bool reversed = false) {
  RowSums sums;
  for (const auto& wanted : out) sums[wanted.second];
  for (const auto& x : a) {
    const double sign = reversed ? map_blade(algebra, BladeMap::reverse, x.first).sign : 1;
    for (const auto& y : b) {
      algebra.multiply_blades(reversed ? y.first : x.first, reversed ? x.first : y.first,
                              [&](Mask blade, double factor) {
                                if (const auto sum = out.find(blade); sum != out.end())
                                  sums[sum->second].push_back({x.second, y.second, sign * factor});
                              });
    }
  }
  return sums;
}

bool suits_tiles(const Algebra& algebra, std::size_t left, std::size_t right) {
  const std::size_t most = std::clamp(tuning::kTilePairsPerCoefficient * algebra.size(), tuning::kTilePairs,
                                      tuning::kMostTilePairs);
  return left * right <= most;
}

}  // namespace

std::optional<TileProgram> product_program(const Algebra& algebra, Blades a, Blades b, Blades out) {
  if (!suits_tiles(algebra, a.size(), b.size())) return std::nullopt;
  ProgramBuilder builder(a.size(), b.size(), out.size());
  const TileProgram& program = builder.program();
  const BladeRows rows_a = rows_of(a, program.a);
  const BladeRows rows_b = rows_of(b, program.b);
  const BladeRows rows_out = rows_of(out, program.out);
  if (!builder.add_quartet_stage(algebra, rows_a, rows_b, rows_out)) {
    builder.add_stage(product_sums(algebra, rows_a, rows_b, rows_out));
  }
  return builder.finish();
}

std::optional<TileProgram> sandwich_program(const Algebra& algebra, Blades a, Blades b, Blades out) {
  if (!suits_tiles(algebra, a.size(), b.size())) return std::nullopt;
  ProgramBuilder builder(a.size(), b.size(), out.size());
  const TileProgram& program = builder.program();
  BladeRows half;
  for (const Mask x : a) {
    for (const Mask y : b) {
      algebra.multiply_blades(x, y, [&](Mask blade, double /*factor*/) {
        if (!half.contains(blade)) half[blade] = builder.new_row();
      });
    }
  }
  if (!suits_tiles(algebra, a.size(), half.size())) return std::nullopt;
  const BladeRows rows_a = rows_of(a, program.a);
  const RowSums second = product_sums(algebra, rows_a, half, rows_of(out, program.out), true);
  std::set<Row> needed;
  for (const auto& sum : second) {
    for (const auto& product : sum.second) needed.insert(product.right);
  }
  std::erase_if(half, [&](const auto& x) { return !needed.contains(x.second); });
  builder.add_stage(product_sums(algebra, rows_a, rows_of(b, program.b), half));
  builder.add_stage(second);
  return builder.finish();
}

TileProgram matrix_program(std::size_t rows, std::size_t columns) {
  ProgramBuilder builder(rows * columns, columns, rows);
  const TileProgram& program = builder.program();
  RowSums sums;
  for (std::size_t k = 0; k < rows * columns; ++k) {
    sums[program.out.row(k % rows)].push_back({program.a.row(k), program.b.row(k / rows), 1});
  }
  builder.add_stage(sums);
  return builder.finish();
}

}  // namespace sugar::numeric
