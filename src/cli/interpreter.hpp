// A session that writes to the standard streams.
#pragma once

#include <sugar/sugar.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "cli/progress.hpp"

namespace sugar::cli {

// Its members throw std::runtime_error for whatever is not an error of a script.
class Interpreter {
 public:
  explicit Interpreter(bool json);

  // Shows the results, or reports the error under this name and returns false.
  bool run(const std::string& name, std::string_view script);
  // Writes a figure that the scripts left unsaved to this file, and says so. False if that fails.
  bool keep_figure(const std::string& path = "plot.svg");
  // For a failure that has no place in a script.
  void report(sugar_status status, const std::string& message) const;

  std::vector<std::string> completions(const char* prefix) const;
  static bool is_unfinished(const std::string& script);

 private:
  std::unique_ptr<sugar_session, decltype(&sugar_session_free)> session_;
  bool json_;
  ProgressLine progress_;
};

}  // namespace sugar::cli
