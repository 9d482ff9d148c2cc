// Changes of units, by powers of two so that they are exact. Singularity is judged, and functions are taken,
// in units where no part of an element dwarfs the rest merely because lengths are in millimetres.
#pragma once

#include "core/scratch.hpp"
#include "numeric/engine.hpp"
#include "numeric/entries.hpp"

namespace sugar::numeric {

// An automorphism that scales null vectors, or scales n0 and ni by reciprocal factors.
class VectorScaling {
 public:
  template <class T>
  VectorScaling(const Engine& engine, const Entries<T>& a);

  // `direction` is 1 to apply it and -1 to undo it.
  template <class T>
  void apply(Entries<T>& a, int direction) const;

 private:
  int exponent_of(Mask blade) const;

  const Algebra& algebra_;
  List<int> exponents_;  // of each vector; empty if all are 0
};

// Entry (i, j) is multiplied by 2^(rows[i] + columns[j]).
struct EntryScaling {
  List<int> rows;
  List<int> columns;

  template <class T>
  void apply(Entries<T>& a) const {
    for (std::size_t k = 0; k < a.count(); ++k) {
      scale_by_power_of_two(a.entry(k), rows[k / a.columns()] + columns[k % a.columns()]);
    }
  }
  // What turns the inverse of the scaled matrix into that of the original, and undoes a similarity.
  EntryScaling transposed() const { return {columns, rows}; }
};

// Brings the largest entry of each row and column near 1. Terms with null vectors do not count.
template <class T>
EntryScaling equilibration(const Algebra& algebra, const Entries<T>& a);
// A similarity that gives each row the size of its column.
template <class T>
EntryScaling balancing_similarity(const Algebra& algebra, const Entries<T>& a);

// The largest real or imaginary part among the terms with none of these vectors.
template <class T>
double largest_without(const Algebra& algebra, std::span<const T> a, Mask vectors);

}  // namespace sugar::numeric
