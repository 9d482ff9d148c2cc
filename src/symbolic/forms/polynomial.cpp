#include "symbolic/forms/polynomial.hpp"

#include <cln/integer.h>
#include <cln/integer_io.h>
#include <flint/fmpz_mpoly_factor.h>

#include <memory>

#include "core/progress.hpp"
#include "symbolic/graph/canonical_order.hpp"

namespace sugar::symbolic {
namespace {

Number to_number(const fmpz* x) {
  if (fmpz_fits_si(x) != 0) return fmpz_get_si(x);
  const std::unique_ptr<char, void (*)(void*)> digits(fmpz_get_str(nullptr, 10, x), flint_free);
  return Number(cln::cl_I(digits.get()));
}

}  // namespace

PolynomialRing::PolynomialRing(std::vector<const Node*> variables, const Effort& effort)
    : variables_(std::move(variables)), left_(effort) {
  // FLINT keeps spare integers for each thread, and frees them only when it is told to.
  struct Cleanup {
    ~Cleanup() { flint_cleanup(); }
  };
  thread_local const Cleanup kCleanup;
  sort_nodes(variables_);
  for (const Node* node : variables_) places_.emplace(node, places_.size());
  fmpz_mpoly_ctx_init(&context_, static_cast<long>(variables_.size()) + 1, ORD_LEX);
}

PolynomialRing::~PolynomialRing() {
  fmpz_mpoly_ctx_clear(&context_);
}

void PolynomialRing::spend(double work) {
  // FLINT does some thirty in the time of one step. Nothing interrupts it, so no one piece may be long.
  constexpr double kWorkPerStep = 32;
  constexpr double kLongestPiece = 2e7;
  left_.work -= work;
  if (left_.work < 0 || work > kLongestPiece) throw TooMuchWork();
  count_steps(1 + static_cast<std::uint64_t>(work / kWorkPerStep));
}

Polynomial PolynomialRing::constant(const Number& x) {
  Polynomial result(*this);
  if (!x.is_real()) {
    fmpz_mpoly_gen(&result.terms_, static_cast<long>(variables_.size()), &context_);
    return constant(x.real()) + result * constant(x.imag());
  }
  const std::string digits = digits_of(x);
  fmpz whole = 0;
  fmpz_set_str(&whole, digits.c_str(), 10);
  fmpz_mpoly_set_fmpz(&result.terms_, &whole, &context_);
  fmpz_clear(&whole);
  return result;
}

Polynomial PolynomialRing::variable(const Node& node) {
  Polynomial result(*this);
  fmpz_mpoly_gen(&result.terms_, places_.at(&node), &context_);
  return result;
}

Polynomial::Polynomial(PolynomialRing& ring) : ring_(&ring) {
  fmpz_mpoly_init(&terms_, context());
}

Polynomial::Polynomial(const Polynomial& other) : Polynomial(*other.ring_) {
  fmpz_mpoly_set(&terms_, &other.terms_, context());
}

Polynomial::Polynomial(Polynomial&& other) noexcept : Polynomial(*other.ring_) {
  std::swap(terms_, other.terms_);
}

Polynomial& Polynomial::operator=(Polynomial other) noexcept {
  std::swap(terms_, other.terms_);
  return *this;
}

Polynomial::~Polynomial() {
  fmpz_mpoly_clear(&terms_, context());
}

bool Polynomial::is_one() const {
  return fmpz_mpoly_is_one(&terms_, context()) != 0;
}

bool Polynomial::leads_negative() const {
  return size() > 0 && fmpz_sgn(terms_.coeffs) < 0;
}

bool Polynomial::operator==(const Polynomial& other) const {
  return fmpz_mpoly_equal(&terms_, &other.terms_, context()) != 0;
}

bool Polynomial::comes_before(const Polynomial& other) const {
  return size() != other.size() ? size() < other.size()
                                : fmpz_mpoly_cmp(&terms_, &other.terms_, context()) < 0;
}

// Of one term: its longest coefficient, and its exponents.
double Polynomial::words() const {
  return 1 + static_cast<double>(std::abs(fmpz_mpoly_max_bits(&terms_))) / 256 +
         static_cast<double>(ring_->variables_.size()) / 64;
}

long Polynomial::degree() const {
  return fmpz_mpoly_total_degree_si(&terms_, context());
}

void Polynomial::require_small() const {
  if (static_cast<double>(size()) > ring_->left_.terms || terms_.bits > 32 ||
      static_cast<std::size_t>(std::abs(fmpz_mpoly_max_bits(&terms_))) > limits::kExactBits) {
    throw TooMuchWork();
  }
}

Polynomial Polynomial::operator-() const {
  Polynomial result(*ring_);
  fmpz_mpoly_neg(&result.terms_, &terms_, context());
  return result;
}

Polynomial Polynomial::operator+(const Polynomial& other) const {
  ring_->spend(static_cast<double>(size() + other.size()) / 4);
  Polynomial result(*ring_);
  fmpz_mpoly_add(&result.terms_, &terms_, &other.terms_, context());
  // Terms may yet cancel.
  if (static_cast<double>(result.size()) > 4 * ring_->left_.terms) throw TooMuchWork();
  return result;
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
  if (is_one() || other.is_one()) return is_one() ? other : *this;
  ring_->spend(static_cast<double>(size()) * static_cast<double>(other.size()) *
               std::max(words(), other.words()));
  Polynomial result(*ring_);
  fmpz_mpoly_mul(&result.terms_, &terms_, &other.terms_, context());
  result.require_small();
  return result;
}

Polynomial Polynomial::operator/(const Polynomial& divisor) const {
  if (divisor.is_one()) return *this;
  Polynomial result(*ring_);
  fmpz_mpoly_divides(&result.terms_, &terms_, &divisor.terms_, context());
  result.require_small();
  return result;
}

Polynomial Polynomial::raised(unsigned long exponent) const {
  if (exponent == 1) return *this;
  const Polynomial half = raised(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * *this;
}

Polynomial Polynomial::gcd(const Polynomial& other) const {
  if (is_one() || other.is_one()) return is_one() ? *this : other;
  const bool is_easy = std::min(size(), other.size()) <= 1;
  const long most_degree = is_easy ? 0 : std::max(degree(), other.degree());
  if (most_degree > 20 * ring_->left_.degree) throw TooMuchWork();
  ring_->spend(static_cast<double>((size() + other.size()) * (1 + most_degree)));
  Polynomial result(*ring_);
  if (fmpz_mpoly_gcd(&result.terms_, &terms_, &other.terms_, context()) == 0) throw TooMuchWork();
  return result;
}

std::vector<std::pair<Polynomial, long>> Polynomial::factors() const {
  if (size() > 1 && degree() > ring_->left_.degree) throw TooMuchWork();
  ring_->spend(static_cast<double>(size() * (size() > 1 ? degree() : 1)) * words());
  fmpz_mpoly_factor_struct found{};
  fmpz_mpoly_factor_init(&found, context());
  const auto clear = [this](fmpz_mpoly_factor_struct* x) { fmpz_mpoly_factor_clear(x, context()); };
  const std::unique_ptr<fmpz_mpoly_factor_struct, decltype(clear)> owner(&found, clear);
  if (fmpz_mpoly_factor(&found, &terms_, context()) == 0) throw TooMuchWork();
  fmpz_mpoly_factor_sort(&found, context());
  std::vector<std::pair<Polynomial, long>> all(found.num + 1, {Polynomial(*ring_), 1});
  fmpz_mpoly_set_fmpz(&all[0].first.terms_, found.constant, context());
  for (long k = 0; k < found.num; ++k) {
    std::swap(all[k + 1].first.terms_, found.poly[k]);
    all[k + 1].second = fmpz_get_si(found.exp + k);
  }
  return all;
}

Ex Polynomial::expression() const {
  const std::vector<const Node*>& variables = ring_->variables_;
  std::vector<long> exponents(variables.size() + 1);
  Exs terms;
  for (long k = 0; k < size(); ++k) {
    fmpz_mpoly_get_term_exp_si(exponents.data(), &terms_, k, context());
    GiNaC::epvector powers;
    for (std::size_t j = 0; j < variables.size(); ++j) {
      if (exponents[j] != 0) powers.emplace_back(*variables[j], exponents[j]);
    }
    const Number coefficient = to_number(terms_.coeffs + k) * GiNaC::I.power(exponents.back() % 4);
    terms.emplace_back(GiNaC::dynallocate<GiNaC::mul>(std::move(powers), coefficient));
    count_steps(1);
  }
  return sum_of(terms);
}

}  // namespace sugar::symbolic
