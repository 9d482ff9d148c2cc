// Lays out the rows of a tile program, and turns sums of products of rows into its steps.
#pragma once

#include <map>
#include <set>

#include "numeric/batch/tile_program.hpp"

namespace sugar::numeric {

class ProgramBuilder {
 public:
  using Row = TileProgram::Row;
  using BladeRows = std::map<Mask, Row>;
  struct Product {
    Row left;
    Row right;
    double factor;
  };
  // The products that add up to each row.
  using Sums = std::map<Row, std::vector<Product>>;

  // The widths of the operands.
  ProgramBuilder(std::size_t a, std::size_t b, std::size_t out);

  const TileProgram& program() const { return program_; }
  Row new_row() { return static_cast<Row>(program_.rows++ * TileProgram::kRowUnit); }

  void add_stage(const Sums& sums);
  // The part of a b on the blades of `out`, in quartets; false if the blades do not fall into any.
  bool add_quartet_stage(const Algebra& algebra, const BladeRows& a, const BladeRows& b,
                         const BladeRows& out);
  TileProgram finish();

 private:
  // The row that holds this one times the factor, from the start of the last stage.
  Row factor_row(Row row, double factor);

  TileProgram program_;
  Row spare_;
  std::map<std::pair<Row, double>, Row> scaled_;
  std::set<Row> factors_;
};

}  // namespace sugar::numeric
