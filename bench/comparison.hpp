// A benchmark here is always a pair: our time, and that of a baseline in the same run.
#pragma once

#include <functional>
#include <string>

namespace bench {

using Work = std::function<void()>;
// Prepares operands, untimed, and gives the work to time.
using Setup = std::function<Work()>;

struct Comparison {
  std::string name;
  Setup ours;
  std::string baseline_name;
  Setup baseline;
  double target = 0;  // the most that ours / baseline should be; 0 if there is none
  double items = 1;   // done by one call of either; times are for each item
};

// True, so that a file can add its own with `const bool kAdded = compare({..});`.
bool compare(std::initializer_list<Comparison> comparisons);

}  // namespace bench
