#pragma once

#include "base/result.hpp"
#include "scores/blocks.hpp"

namespace lackfit {

// Rows with p at or above the threshold are called events.
struct RocPoint {
  double threshold = 0;
  double falsePositiveRate = 0;
  double truePositiveRate = 0;
};

// From (0, 0) to (1, 1): every corner, or a few hundred spread over both axes.
Result<std::vector<RocPoint>> rocCurve(const Blocks& blocks);

}  // namespace lackfit
