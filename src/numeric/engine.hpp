#pragma once

#include "algebra/algebra.hpp"
#include "core/lazy.hpp"

namespace sugar::numeric {

class SpinorMap;
struct SmallProductTable;

// The values are those of sugar_method.
enum class Method {
  automatic,  // spinor blocks, unless a kernel, the direct loop or a closed form is better
  spinor,     // spinor blocks always
  regular,    // the 2^n x 2^n matrix always
};

// An algebra with the tables that numeric work in it needs, each built on first use.
class Engine {
 public:
  explicit Engine(const Signature& signature, Method method = Method::automatic);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  const Algebra& algebra() const { return algebra_; }
  Method method() const { return method_; }
  bool takes_shortcuts() const { return method_ == Method::automatic; }

  const SmallProductTable& small_product_table() const;
  // Of the whole algebra, which must not be conformal.
  const SpinorMap& spinor_map() const;
  // Of a conformal algebra's base space; for a Gram algebra, of GA(p,q,r).
  const Engine& base() const;
  // Of a Gram algebra's standard basis; and of GA(n), with as many vectors.
  const Engine& standard() const;
  const Engine& euclidean() const;

 private:
  Algebra algebra_;
  Method method_;
  Lazy<SmallProductTable> small_product_table_;
  Lazy<SpinorMap> spinor_map_;
  Lazy<Engine> base_;
  Lazy<Engine> standard_;
  Lazy<Engine> euclidean_;
};

}  // namespace sugar::numeric
