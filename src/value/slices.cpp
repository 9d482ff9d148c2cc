#include "value/slices.hpp"

#include "algebra/blade_names.hpp"
#include "algebra/terms.hpp"
#include "value/promotion.hpp"

namespace sugar {

BladeSelection BladeSelection::of_indices(const Array& a, std::span<const std::size_t> indices) {
  BladeSelection selection;
  for (const std::size_t index : indices) {
    a.algebra().blade_at(index);
    selection.items_.push_back({index, 1});
  }
  return selection;
}

BladeSelection BladeSelection::of_range(const Array& a, std::size_t first, std::size_t count) {
  BladeSelection selection;
  for (std::size_t k = 0; k < count; ++k) {
    a.algebra().blade_at(first + k);
    selection.items_.push_back({first + k, 1});
  }
  return selection;
}

BladeSelection BladeSelection::of_mask(const Array& a, const Array& mask) {
  common_algebra(a.algebra_ref(), mask.algebra_ref());
  const auto* entries = mask.entries_if<double>();
  if (entries == nullptr || !mask.is_single()) {
    fail(Status::argument, "a mask must be one multivector with real coefficients, such as e1+e2 or G1");
  }
  BladeSelection selection;
  for (std::size_t index = 0; index < entries->width(); ++index) {
    const double weight = entries->all()[index];
    if (weight != 0) selection.items_.push_back({index, weight < 0 ? -1 : 1});
  }
  return selection;
}

std::size_t term_count(const Array& a) {
  return a.visit_any([]<class T>(const Entries<T>& entries) {
    return std::ranges::count_if(entries.all(), [](const T& x) { return x != T{}; });
  });
}

Array select_coefficients(const Array& a, const BladeSelection& selection) {
  return a.visit_any([&]<class T>(const Entries<T>& entries) {
    Entries<T> row(1, selection.items().size(), 1, numeric::Fill::none);
    std::ranges::transform(selection.items(), row.all().begin(),
                           [&](const auto& item) { return with_sign(item.sign, entries.all()[item.index]); });
    return Array(nullptr, std::move(row));
  });
}

Array all_coefficients(const Array& a) {
  return a.visit_any([]<class T>(const Entries<T>& entries) {
    return Array(nullptr, Entries<T>(entries.count(), entries.width(), 1, entries.all()));
  });
}

Array select_part(const Array& a, const BladeSelection& selection) {
  return rearrange_entries(a, [&](auto entry, auto out) {
    for (const auto& item : selection.items()) out[item.index] = entry[item.index];
  });
}

Array replace_coefficients(const Array& a, const BladeSelection& selection, const Array& values) {
  const auto& items = selection.items();
  if (!values.has_scalar_entries()) {
    fail(Status::argument, "a coefficient must be a number, not a multivector");
  }
  if (!values.is_single() && values.count() != items.size()) {
    fail(Status::mismatch, items.size(), " coefficients cannot take ", values.count(), " values");
  }
  common_algebra(a.algebra_ref(), values.algebra_ref());
  const auto replace = [&]<class T>(T /*type*/) {
    Entries<T> result = *Promoted<T>(a, a.algebra().size());
    const Promoted<T> source(values, values.algebra().size());
    for (std::size_t k = 0; k < items.size(); ++k)
      result.all()[items[k].index] = with_sign(items[k].sign, (*source).entry(values.is_single() ? 0 : k)[0]);
    return Array(a.algebra_ref(), std::move(result));
  };
  return with_common_type(std::array{&a, &values}, replace);
}

Array replace_part(const Array& a, const BladeSelection& selection, const Array& part) {
  if (!part.is_single())
    fail(Status::mismatch, "a part must be one multivector, not a ", part.shape(), " matrix");
  const Algebra& algebra = a.is_plain() ? part.algebra() : a.algebra();
  return merge(a, part, [&]<class T>(Entries<T> result, const Entries<T>& source) {
    Entries<T> unused = source;
    for (const auto& item : selection.items()) {
      result.all()[item.index] = source.all()[item.index];
      unused.all()[item.index] = T{};
    }
    if (const auto terms = nonzero_terms<T>(algebra, unused.all()); !terms.empty()) {
      fail(Status::argument, "the new part has a term in ", blade_name(algebra, terms[0].blade),
           ", which is not among the selected blades");
    }
    return result;
  });
}

}  // namespace sugar
