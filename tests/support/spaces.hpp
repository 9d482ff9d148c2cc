// The algebras over which every law is tested.
#pragma once

#include <sugar/sugar.hpp>
#include <vector>

struct Space {
  sugar::Algebra algebra;
  std::vector<std::vector<double>> gram;  // the inner products of its vectors
  bool degenerate;

  int vectors() const { return static_cast<int>(gram.size()); }
};

Space orthogonal_space(int p, int q, int r);
Space conformal_space(int p, int q, int r);
// A seeded random Gram matrix of that signature.
Space gram_space(int p, int q, int r);
Space gram_space(const std::vector<std::vector<double>>& gram, bool degenerate);

// Every signature with so many vectors or fewer, the conformal ones too.
std::vector<Space> all_spaces(int most_vectors);
// Samples with 7 to 12 vectors: every kind of block, with and without null vectors.
std::vector<Space> large_spaces(int most_vectors = 12);
// Random Gram matrices, degenerate ones too, and some with null vectors and orthogonal groups.
std::vector<Space> gram_spaces(int most_vectors);
// With SUGAR_EXACT_LAWS in the environment, samples have exact coefficients and must agree exactly. Its value
// is the number of vectors up to which every signature is tried.
bool laws_are_exact();
// all_spaces(6), large_spaces() and gram_spaces(); fewer and smaller ones for exact laws.
std::vector<Space> law_spaces(int most_vectors = 12);

// The algebra with each method that is affordable at its size.
std::vector<sugar::Algebra> every_method(const Space& space);
