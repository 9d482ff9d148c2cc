#include "text/plotting.hpp"

#include <filesystem>

#include "geometry/plot/page.hpp"

namespace sugar {

void Plotting::save(const std::string& path) {
  plot::save_figure(figure, path);
  chosen_paths.insert(path);
  has_changed = false;
}

bool Plotting::save_if_unsaved(const std::string& path) {
  const auto is_same_file = [&](const std::string& chosen) {
    std::error_code missing;
    return std::filesystem::equivalent(chosen, path, missing);
  };
  if (!has_changed || figure.series().empty() || std::ranges::any_of(chosen_paths, is_same_file))
    return false;
  // A failure is reported once, and not again after each line at a prompt.
  has_changed = false;
  plot::save_figure(figure, path);
  return true;
}

}  // namespace sugar
