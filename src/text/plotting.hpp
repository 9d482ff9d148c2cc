// The figure that a session's plot commands share.
#pragma once

#include <set>

#include "geometry/plot/figure.hpp"

namespace sugar {

struct Plotting {
  plot::Figure figure;
  bool holds = false;
  bool has_changed = false;  // since it was last saved
  std::set<std::string> chosen_paths;

  // To a path of the script's own choice.
  void save(const std::string& path);
  // Saves a figure that has changed, but never over a file that the script saved. False if it does not.
  bool save_if_unsaved(const std::string& path);
};

}  // namespace sugar
