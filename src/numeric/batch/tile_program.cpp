#include "numeric/batch/tile_program.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "algebra/blade_maps.hpp"
#include "numeric/tuning.hpp"

namespace sugar::numeric {
namespace {

using Row = TileProgram::Row;
constexpr Row kUnit = TileProgram::kRowUnit;

struct RowProduct {
  Row left;
  Row right;
  double factor;
};
// The products that add up to each row.
using RowSums = std::map<Row, std::vector<RowProduct>>;
using BladeRows = std::map<Mask, Row>;

class ProgramBuilder {
 public:
  ProgramBuilder(std::size_t a, std::size_t b, std::size_t out) {
    new_row();
    spare_ = new_row();
    for (const auto& [operand, width] : {std::pair(&program_.a, a), {&program_.b, b}, {&program_.out, out}}) {
      *operand = {static_cast<Row>(program_.rows * kUnit), width};
      program_.rows += width;
    }
  }

  const TileProgram& program() const { return program_; }
  Row new_row() { return static_cast<Row>(program_.rows++ * kUnit); }

  void add_stage(const RowSums& sums) {
    // Sums with the same right factors go together, so that few steps are padded with zeros.
    std::vector<std::pair<std::set<Row>, Row>> order;
    for (const auto& [row, products] : sums) {
      order.emplace_back().second = row;
      for (const RowProduct& product : products) order.back().first.insert(product.right);
    }
    std::ranges::sort(order);
    program_.stages.emplace_back();
    for (std::size_t first = 0; first < order.size(); first += TileProgram::kSums) {
      TileProgram::Group group;
      group.sums.fill(spare_);
      std::multimap<Row, TileProgram::Step> steps;
      for (std::size_t k = 0; k < TileProgram::kSums && first + k < order.size(); ++k) {
        group.sums[k] = order[first + k].second;
        for (const RowProduct& product : sums.at(group.sums[k])) place(product, k, steps);
      }
      for (const auto& step : steps) group.steps.push_back(step.second);
      program_.multiplications += TileProgram::kSums * steps.size();
      program_.stages.back().groups.push_back(std::move(group));
    }
  }

  TileProgram finish() {
    for (const TileProgram::Operand& operand : {program_.a, program_.b, program_.out}) {
      for (Row row = operand.first; row < operand.first + operand.width * kUnit; row += kUnit) {
        if (!factors_.contains(row)) program_.checked.push_back(row);
      }
    }
    return std::move(program_);
  }

 private:
  void place(const RowProduct& product, std::size_t sum, std::multimap<Row, TileProgram::Step>& steps) {
    const auto [first, end] = steps.equal_range(product.right);
    auto step = std::find_if(first, end, [sum](const auto& x) { return x.second.left[sum] == 0; });
    if (step == end) step = steps.insert({product.right, {product.right, {}}});
    step->second.left[sum] = scaled(product.left, product.factor);
    factors_.insert({product.left, product.right});
  }

  Row scaled(Row row, double factor) {
    if (factor == 1) return row;
    Row& copy = scaled_[{row, factor}];
    if (copy == 0) program_.stages.back().scalings.push_back({row, copy = new_row(), factor});
    return copy;
  }

  TileProgram program_;
  Row spare_;
  std::map<std::pair<Row, double>, Row> scaled_;
  std::set<Row> factors_;
};

BladeRows rows_of(Blades blades, const TileProgram::Operand& operand) {
  BladeRows rows;
  for (const Mask blade : blades) rows.emplace(blade, operand.first + rows.size() * kUnit);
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
  builder.add_stage(
      product_sums(algebra, rows_of(a, program.a), rows_of(b, program.b), rows_of(out, program.out)));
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
    for (const RowProduct& product : sum.second) needed.insert(product.right);
  }
  std::erase_if(half, [&](const auto& x) { return !needed.contains(x.second); });
  builder.add_stage(product_sums(algebra, rows_a, rows_of(b, program.b), half));
  builder.add_stage(second);
  return builder.finish();
}

TileProgram matrix_program(std::size_t rows, std::size_t columns) {
  ProgramBuilder builder(rows * columns, columns, rows);
  const TileProgram& program = builder.program();
  const auto at = [](const TileProgram::Operand& operand, std::size_t k) {
    return static_cast<Row>(operand.first + k * kUnit);
  };
  RowSums sums;
  for (std::size_t k = 0; k < rows * columns; ++k)
    sums[at(program.out, k % rows)].push_back({at(program.a, k), at(program.b, k / rows), 1});
  builder.add_stage(sums);
  return builder.finish();
}

}  // namespace sugar::numeric
