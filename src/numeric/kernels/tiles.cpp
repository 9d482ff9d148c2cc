#include "numeric/kernels/tiles.hpp"

#include <cmath>

#include "numeric/buffer.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numeric/kernels/tiles.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sugar::numeric::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

#if HWY_TARGET != HWY_SCALAR
// Items are read and written 16 bytes at a time, so that any stride will do and no shuffle leaves its 16
// bytes.
template <class Tag, class T>
HWY_INLINE hn::Vec<Tag> load_pieces(Tag tag, const T* first, std::size_t step) {
  constexpr std::size_t kPieces = hn::MaxLanes(Tag()) * sizeof(T) / 16;
  if constexpr (kPieces == 1) {
    return hn::LoadU(tag, first);
  } else {
    const hn::Half<Tag> half;
    return hn::Combine(tag, load_pieces(half, first + kPieces / 2 * step, step),
                       load_pieces(half, first, step));
  }
}

template <class Tag, class T>
HWY_INLINE void store_pieces(Tag tag, hn::Vec<Tag> values, T* first, std::size_t step) {
  constexpr std::size_t kPieces = hn::MaxLanes(Tag()) * sizeof(T) / 16;
  if constexpr (kPieces == 1) {
    hn::StoreU(values, tag, first);
  } else {
    const hn::Half<Tag> half;
    store_pieces(half, hn::LowerHalf(half, values), first, step);
    store_pieces(half, hn::UpperHalf(half, values), first + kPieces / 2 * step, step);
  }
}

// Transposes the 2 x 2 doubles or 4 x 4 floats in each piece, from load(k) to store(k, vector).
template <class Tag, class Load, class Store>
HWY_INLINE void transpose_pieces(Tag tag, Load load, Store store) {
  const auto first = load(0);
  const auto second = load(1);
  if constexpr (sizeof(hn::TFromD<Tag>) == 8) {
    store(0, hn::InterleaveLower(tag, first, second));
    store(1, hn::InterleaveUpper(tag, first, second));
  } else {
    const auto third = load(2);
    const auto fourth = load(3);
    const auto low_even = hn::InterleaveLower(tag, first, third);
    const auto low_odd = hn::InterleaveLower(tag, second, fourth);
    const auto high_even = hn::InterleaveUpper(tag, first, third);
    const auto high_odd = hn::InterleaveUpper(tag, second, fourth);
    store(0, hn::InterleaveLower(tag, low_even, low_odd));
    store(1, hn::InterleaveUpper(tag, low_even, low_odd));
    store(2, hn::InterleaveLower(tag, high_even, high_odd));
    store(3, hn::InterleaveUpper(tag, high_even, high_odd));
  }
}
#endif

template <class T>
class Tile {
 public:
  using Tag = hn::ScalableTag<T>;
  static constexpr std::size_t kLanes = hn::MaxLanes(Tag());
  static constexpr std::size_t kItems = 2 * kLanes;

  explicit Tile(T* rows) : rows_(rows) {}

  HWY_INLINE void load(TileProgram::Operand operand, Items<const T> items, std::size_t count) const {
#if HWY_TARGET != HWY_SCALAR
    if (count == kItems && operand.width >= kPiece) {
      for_each_square(
          operand, items,
          [step = kPiece * items.stride, stride = items.stride](T* rows, const T* item) HWY_ATTR {
            transpose_pieces(
                Tag(), [&](std::size_t k) HWY_ATTR { return load_pieces(Tag(), item + k * stride, step); },
                [&](std::size_t k, auto values) HWY_ATTR { hn::StoreU(values, Tag(), rows + k * kItems); });
          });
      return;
    }
#endif
    for (std::size_t item = 0; item < count; ++item) {
      for (std::size_t k = 0; k < operand.width; ++k) row(operand.first)[k * kItems + item] = items[item][k];
    }
  }

  HWY_INLINE void store(TileProgram::Operand operand, Items<T> items, std::size_t count) const {
#if HWY_TARGET != HWY_SCALAR
    if (count == kItems && operand.width >= kPiece) {
      for_each_square(operand, items,
                      [step = kPiece * items.stride, stride = items.stride](const T* rows, T* item) HWY_ATTR {
                        transpose_pieces(
                            Tag(),
                            [&](std::size_t k) HWY_ATTR { return hn::LoadU(Tag(), rows + k * kItems); },
                            [&](std::size_t k, auto values)
                                HWY_ATTR { store_pieces(Tag(), values, item + k * stride, step); });
                      });
      return;
    }
#endif
    for (std::size_t item = 0; item < count; ++item) {
      for (std::size_t k = 0; k < operand.width; ++k) items[item][k] = row(operand.first)[k * kItems + item];
    }
  }

  // So that memory works while the arithmetic does.
  template <class U>
  HWY_INLINE static void prefetch(TileProgram::Operand operand, Items<U> items) {
    constexpr std::size_t kLine = 64 / sizeof(T);
    if (items.stride != operand.width) return;
    for (std::size_t k = 0; k < kItems * operand.width; k += kLine) __builtin_prefetch(items.data + k);
  }

  HWY_INLINE void compute(const TileProgram::Stage& stage) const {
    const Tag tag;
    for (const auto [from, to, factor] : stage.scalings) {
      const auto scale = hn::Set(tag, static_cast<T>(factor));
      for (std::size_t lane = 0; lane < kItems; lane += kLanes)
        hn::StoreU(hn::Mul(scale, hn::LoadU(tag, row(from) + lane)), tag, row(to) + lane);
    }
    for (const TileProgram::Group& group : stage.groups) {
      hn::Vec<Tag> low[TileProgram::kSums];  // std::array would drop the vectors' attributes
      hn::Vec<Tag> high[TileProgram::kSums];
      for (std::size_t k = 0; k < TileProgram::kSums; ++k) low[k] = high[k] = hn::Zero(tag);
      for (const TileProgram::Step& step : group.steps) {
        const auto right_low = hn::LoadU(tag, row(step.right));
        const auto right_high = hn::LoadU(tag, row(step.right) + kLanes);
        for (std::size_t k = 0; k < TileProgram::kSums; ++k) {
          low[k] = hn::MulAdd(right_low, hn::LoadU(tag, row(step.left[k])), low[k]);
          high[k] = hn::MulAdd(right_high, hn::LoadU(tag, row(step.left[k]) + kLanes), high[k]);
        }
      }
      for (std::size_t k = 0; k < TileProgram::kSums; ++k) {
        T* const sum = row(group.sums[k]);
        hn::StoreU(low[k], tag, sum);
        hn::StoreU(high[k], tag, sum + kLanes);
      }
    }
    if (stage.quaternions) {
      compute_quartets<-1>(*this, stage);
    } else if (!stage.quartet_groups.empty()) {
      compute_quartets<1>(*this, stage);
    }
  }

  // How many items come before the first with a fault in these rows. One whose sum overflows counts too.
  HWY_INLINE std::size_t sound_items(const std::vector<TileProgram::Row>& checked) const {
    const Tag tag;
    auto low = hn::Zero(tag);
    auto high = low;
    // Two rows at a time halve the chain of additions.
    for (std::size_t k = 0; k < checked.size(); k += 2) {
      const T* first = row(checked[k]);
      const T* second = row(checked[k + 1]);
      low = hn::Add(low, hn::Add(hn::LoadU(tag, first), hn::LoadU(tag, second)));
      high = hn::Add(high, hn::Add(hn::LoadU(tag, first + kLanes), hn::LoadU(tag, second + kLanes)));
    }
    if (hn::AllTrue(tag, hn::And(hn::IsFinite(low), hn::IsFinite(high)))) return kItems;
    const std::intptr_t in_low = hn::FindFirstTrue(tag, hn::Not(hn::IsFinite(low)));
    return in_low >= 0 ? in_low : kLanes + hn::FindFirstTrue(tag, hn::Not(hn::IsFinite(high)));
  }

 private:
  static constexpr std::size_t kPiece = 16 / sizeof(T);

  HWY_INLINE T* row(std::size_t k) const {
    return reinterpret_cast<T*>(reinterpret_cast<char*>(rows_) +
                                k * (kItems * sizeof(T) / TileProgram::kRowUnit));
  }

  template <int Sign>
  HWY_INLINE static void add_product(hn::Vec<Tag>& sum, hn::Vec<Tag> a, hn::Vec<Tag> b) {
    sum = Sign > 0 ? hn::MulAdd(a, b, sum) : hn::NegMulAdd(a, b, sum);
  }

  // x and z square to Square.
  template <int Sign, int Square>
  HWY_INLINE void add_quartet(const TileProgram::QuartetStep& step, std::size_t lane,
                              hn::Vec<Tag>* sums) const {
    constexpr int kBoth = Sign * Square;
    const auto at = [&](TileProgram::Row k) HWY_ATTR { return hn::LoadU(Tag(), row(k) + lane); };
    const hn::Vec<Tag> right[] = {at(step.right[0]), at(step.right[1]), at(step.right[2]), at(step.right[3])};
    const auto one = at(step.left[0]);
    for (std::size_t k = 0; k < 4; ++k) add_product<Sign>(sums[k], right[k], one);
    const auto x = at(step.left[1]);
    add_product<kBoth>(sums[0], x, right[1]);
    add_product<Sign>(sums[1], x, right[0]);
    add_product<kBoth>(sums[2], x, right[3]);
    add_product<Sign>(sums[3], x, right[2]);
    const auto z = at(step.left[2]);
    add_product<kBoth>(sums[0], z, right[2]);
    add_product<-kBoth>(sums[1], z, right[3]);
    add_product<Sign>(sums[2], z, right[0]);
    add_product<-Sign>(sums[3], z, right[1]);
    const auto xz = at(step.left[3]);
    add_product<-Sign>(sums[0], xz, right[3]);
    add_product<kBoth>(sums[1], xz, right[2]);
    add_product<-kBoth>(sums[2], xz, right[1]);
    add_product<Sign>(sums[3], xz, right[0]);
  }

  // Out of line, so that its sums have the registers to themselves.
  template <int Square>
  HWY_NOINLINE static void compute_quartets(Tile tile, const TileProgram::Stage& stage) {
    for (const TileProgram::QuartetGroup& group : stage.quartet_groups)
      tile.compute_quartet_group<Square>(group);
  }

  template <int Square>
  HWY_INLINE void compute_quartet_group(const TileProgram::QuartetGroup& group) const {
    const Tag tag;
    hn::Vec<Tag> low[4];
    hn::Vec<Tag> high[4];
    for (std::size_t k = 0; k < 4; ++k) low[k] = high[k] = hn::Zero(tag);
    for (const TileProgram::QuartetStep& step : group.added) {
      add_quartet<1, Square>(step, 0, low);
      add_quartet<1, Square>(step, kLanes, high);
    }
    for (const TileProgram::QuartetStep& step : group.subtracted) {
      add_quartet<-1, Square>(step, 0, low);
      add_quartet<-1, Square>(step, kLanes, high);
    }
    for (std::size_t k = 0; k < 4; ++k) {
      const auto sign = hn::Set(tag, static_cast<T>(group.signs[k]));
      T* const sum = row(group.sums[k]);
      hn::StoreU(hn::Mul(low[k], sign), tag, sum);
      hn::StoreU(hn::Mul(high[k], sign), tag, sum + kLanes);
    }
  }

  // The last square may overlap the one before it.
  template <class U, class Visit>
  HWY_INLINE void for_each_square(TileProgram::Operand operand, Items<U> items, Visit visit) const {
    const auto both_halves = [&, rows = row(operand.first)](std::size_t k) HWY_ATTR {
      visit(rows + k * kItems, items[0] + k);
      visit(rows + k * kItems + kLanes, items[kLanes] + k);
    };
#pragma GCC unroll 4
    for (std::size_t k = 0; k + kPiece < operand.width; k += kPiece) both_halves(k);
    both_halves(operand.width - kPiece);
  }

  T* rows_;
};

// With narrower items the processor's own prefetching keeps up.
constexpr std::size_t kFewestPrefetched = 32;

template <class T>
std::size_t run_program(const TileProgram& program, Items<const T> a, Items<const T> b, Items<T> out,
                        std::size_t count) {
  constexpr std::size_t kItems = Tile<T>::kItems;
  Buffer<T> rows(program.rows * kItems, Fill::zeros);
  const Tile<T> tile(rows.data());
  const bool prefetches = program.out.width >= kFewestPrefetched;
  for (std::size_t done = 0; done < count; done += kItems) {
    const std::size_t items = std::min(kItems, count - done);
    if (done == 0 || a.stride != 0) tile.load(program.a, a.from(done), items);
    if (done == 0 || b.stride != 0) tile.load(program.b, b.from(done), items);
    if (prefetches && done + 2 * kItems <= count) {
      Tile<T>::prefetch(program.a, a.from(done + kItems));
      Tile<T>::prefetch(program.b, b.from(done + kItems));
      Tile<T>::prefetch(program.out, out.from(done + kItems));
    }
    for (const TileProgram::Stage& stage : program.stages) tile.compute(stage);
    const std::size_t sound = std::min(items, tile.sound_items(program.checked));
    tile.store(program.out, out.from(done), sound);
    if (sound < items) return done + sound;
  }
  return count;
}

// Does whole vectors of items, and leaves the rest.
template <class T>
std::size_t run_quadruples([[maybe_unused]] const T* matrix, [[maybe_unused]] const T* in,
                           [[maybe_unused]] T* out, [[maybe_unused]] std::size_t count) {
  std::size_t done = 0;
#if HWY_TARGET != HWY_SCALAR
  // Floats fill each 16 bytes with an item; doubles take one item at a time.
  constexpr bool kIsFloat = sizeof(T) == 4;
  const std::conditional_t<kIsFloat, hn::ScalableTag<T>, hn::CappedTag<T, 4>> tag;
  constexpr std::size_t kItems = hn::MaxLanes(tag) / 4;
  if constexpr (kItems > 0) {
    const auto column = [&](std::size_t k)
                            HWY_ATTR { return load_pieces(tag, matrix + 4 * k, kIsFloat ? 0 : 2); };
    const auto first = column(0);
    const auto second = column(1);
    const auto third = column(2);
    const auto fourth = column(3);
    const auto image = [&](const T* x) HWY_ATTR {
      const auto sum = [&](auto x0, auto x1, auto x2, auto x3) HWY_ATTR {
        return hn::MulAdd(
            x3, fourth, hn::MulAdd(x2, third, hn::MulAdd(x1, second, hn::MulAdd(x0, first, hn::Zero(tag)))));
      };
      if constexpr (kIsFloat) {
        const auto v = hn::LoadU(tag, x);
        return sum(hn::Broadcast<0>(v), hn::Broadcast<1>(v), hn::Broadcast<2>(v), hn::Broadcast<3>(v));
      } else {
        return sum(hn::Set(tag, x[0]), hn::Set(tag, x[1]), hn::Set(tag, x[2]), hn::Set(tag, x[3]));
      }
    };
    for (; done + 2 * kItems <= count; done += 2 * kItems) {
      const auto low = image(in + 4 * done);
      const auto high = image(in + 4 * (done + kItems));
      if (!hn::AllTrue(tag, hn::IsFinite(hn::Add(low, high)))) break;
      hn::StoreU(low, tag, out + 4 * done);
      hn::StoreU(high, tag, out + 4 * (done + kItems));
    }
  }
#endif
  return done;
}

// Only plain functions can be dispatched.
std::size_t tiles_of_doubles(const TileProgram& program, Items<const double> a, Items<const double> b,
                             Items<double> out, std::size_t count) {
  return run_program(program, a, b, out, count);
}
std::size_t tiles_of_floats(const TileProgram& program, Items<const float> a, Items<const float> b,
                            Items<float> out, std::size_t count) {
  return run_program(program, a, b, out, count);
}
std::size_t quadruples_of_doubles(const double* matrix, const double* in, double* out, std::size_t count) {
  return run_quadruples(matrix, in, out, count);
}
std::size_t quadruples_of_floats(const float* matrix, const float* in, float* out, std::size_t count) {
  return run_quadruples(matrix, in, out, count);
}

}  // namespace sugar::numeric::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sugar::numeric {

HWY_EXPORT(tiles_of_doubles);
HWY_EXPORT(tiles_of_floats);
HWY_EXPORT(quadruples_of_doubles);
HWY_EXPORT(quadruples_of_floats);

std::size_t run_tiles(const TileProgram& program, Items<const double> a, Items<const double> b,
                      Items<double> out, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(tiles_of_doubles)(program, a, b, out, count);
}
std::size_t run_tiles(const TileProgram& program, Items<const float> a, Items<const float> b,
                      Items<float> out, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(tiles_of_floats)(program, a, b, out, count);
}
std::size_t transform_quadruples(const double* matrix, const double* in, double* out, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(quadruples_of_doubles)(matrix, in, out, count);
}
std::size_t transform_quadruples(const float* matrix, const float* in, float* out, std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(quadruples_of_floats)(matrix, in, out, count);
}

}  // namespace sugar::numeric
#endif
