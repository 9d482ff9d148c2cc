#include "text/builtins/builtin.hpp"

#include "value/plain.hpp"
#include "value/promotion.hpp"

namespace sugar {
namespace {

constexpr std::array kTopics = {command_builtins,  making_builtins, looking_builtins,  algebra_builtins,
                                function_builtins, matrix_builtins, symbolic_builtins, formula_builtins,
                                geometry_builtins, plot_builtins,   subspace_builtins, file_builtins};

}  // namespace

std::vector<Topic> topics() {
  std::vector<Topic> all;
  std::ranges::transform(kTopics, std::back_inserter(all), [](auto topic) { return topic(); });
  return all;
}

const Builtin* find_builtin(std::string_view name) {
  for (const auto topic : kTopics) {
    const std::span<const Builtin> builtins = topic().builtins;
    if (const auto found = std::ranges::find(builtins, name, &Builtin::name); found != builtins.end())
      return &*found;
  }
  return nullptr;
}

std::vector<Value> Call::run(std::size_t wanted) {
  if (size() < builtin_.fewest_arguments || size() > builtin_.most_arguments) {
    fail(Status::argument, name(), " cannot take ", counted(size(), "argument"), "; write ", builtin_.usage);
  }
  wanted_ = wanted;
  Value first = builtin_.compute(*this);
  later_results_.insert(later_results_.begin(), std::move(first));
  return std::move(later_results_);
}

std::string Call::role(std::size_t k) const {
  return concat(size() == 1 ? "the argument" : concat("argument ", k + 1), " of ", name());
}

template <class T>
const T& Call::get(std::size_t k, std::string_view kind) const {
  const T* held = value(k).get_if<T>();
  if (held == nullptr) fail(Status::argument, role(k), " must be ", kind, ", not ", value(k).description());
  return *held;
}

const Array& Call::array(std::size_t k) const {
  return get<Array>(k, "a number or a multivector");
}

Array Call::multivectors(std::size_t k) const {
  if (!array(k).is_plain()) return array(k);
  if (!current_algebra())
    fail(Status::argument, name(), " needs an algebra; choose one first, as in GA([3,0,0])");
  return in_algebra(current_algebra(), array(k));
}

const Array& Call::plain(std::size_t k) const {
  if (!array(k).is_plain())
    fail(Status::argument, role(k), " must be plain numbers, not ", value(k).description());
  return array(k);
}

double Call::number(std::size_t k) const {
  return real_number(array(k), role(k));
}

int Call::whole(std::size_t k) const {
  return whole_number(number(k), role(k));
}

const std::string& Call::text(std::size_t k) const {
  return get<std::string>(k, "a text in quotes");
}

const Lambda& Call::lambda(std::size_t k) const {
  return get<Lambda>(k, "a function such as @(x) x^2");
}

Workspace& Call::session() const {
  if (!workspace_.takes_commands)
    fail(Status::syntax, name(), " is a command, and cannot stand in a formula");
  return workspace_;
}

}  // namespace sugar
