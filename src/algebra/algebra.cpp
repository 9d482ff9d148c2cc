#include "algebra/algebra.hpp"

#include "algebra/gram.hpp"
#include "core/error.hpp"
#include "core/limits.hpp"

namespace sugar {

bool Signature::operator==(const Signature& other) const {
  return p == other.p && q == other.q && r == other.r && conformal == other.conformal &&
         (gram == other.gram || (gram && other.gram && gram->entries() == other.gram->entries()));
}

Signature gram_signature(int vectors, std::span<const double> entries) {
  auto gram = std::make_shared<const Gram>(vectors, entries);
  const int pair = gram->has_null_pair() ? 1 : 0;
  Signature signature{gram->positive() + pair, gram->negative() + pair, gram->null()};
  if (gram->has_null_pair() || !gram->is_standard()) signature.gram = std::move(gram);
  return signature;
}

std::string signature_text(const Signature& signature) {
  if (signature.gram) return concat("GA(\"gram\",", signature.gram->text(), ")");
  return concat(signature.conformal ? "CGA([" : "GA([", signature.p, ",", signature.q, ",", signature.r,
                "])");
}

Algebra::Algebra(const Signature& signature) : signature_(signature) {
  const auto& [p, q, r, conformal, gram] = signature;
  if (p < 0 || q < 0 || r < 0) {
    fail(Status::argument, signature_text(signature), " has a negative number of vectors");
  }
  const std::int64_t total = std::int64_t{p} + q + r + (conformal ? 2 : 0);
  if (total > limits::kVectors) {
    fail(Status::limit, signature_text(signature), " has ", total, " vectors; the limit is ",
         limits::kVectors);
  }
  vectors_ = static_cast<int>(total);
  const int first = conformal ? 1 : 0;
  negative_ = low_bits(q) << (first + p);
  null_ = low_bits(r) << (first + p + q);
  if (conformal) {
    n0_ = bit(0);
    ni_ = bit(vectors_ - 1);
  }
}

Mask Algebra::blade_at(std::size_t index) const {
  if (index >= size()) {
    fail(Status::argument, "the index ", index, " is outside the ", size(), " blades of ",
         signature_text(signature_));
  }
  return order().blade(index);
}

std::pair<std::size_t, std::size_t> Algebra::grade_range(int grade) const {
  if (grade < 0 || grade > vectors_) {
    fail(Status::argument, signature_text(signature_), " has the grades 0 to ", vectors_, ", not ", grade);
  }
  return {grade_start(grade), grade_start(grade + 1) - grade_start(grade)};
}

std::tuple<int, int, int> Algebra::orthonormal_signature() const {
  const int added = is_conformal() ? 1 : 0;
  return {signature_.p + added, signature_.q + added, signature_.r};
}

}  // namespace sugar
