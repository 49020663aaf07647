#pragma once

#include "scores/blocks.hpp"

namespace lackfit {

struct HistogramBin {
  double from = 0;
  double to = 0;
  double events = 0;
  double nonEvents = 0;
};

// The spread of the predictions for each outcome.
struct Histogram {
  double lowest = 0;
  double highest = 0;
  // A round end for an axis that holds 99.5 % of the rows.
  double top = 1;
  // From 0 to `top`. The last also takes whatever lies above.
  std::vector<HistogramBin> bins;
};

Histogram histogramOf(const Blocks& blocks);

}  // namespace lackfit
