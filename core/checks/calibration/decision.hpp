#pragma once

#include "base/result.hpp"
#include "scores/blocks.hpp"

namespace lackfit {

// Net benefit (Vickers and Elkin 2006), TP/N − FP/N × t/(1 − t): of treating where p ≥ t, and of
// treating all.
struct DecisionPoint {
  double threshold = 0;
  double model = 0;
  double all = 0;
};

// At 99 thresholds between 0 and `top`.
Result<std::vector<DecisionPoint>> decisionCurve(const Blocks& blocks, double top);

// In events: each false positive costs the odds of the threshold.
inline double netBenefit(double truePositives, double falsePositives, double threshold) {
  return truePositives - (falsePositives > 0 ? falsePositives * threshold / (1 - threshold) : 0);
}

}  // namespace lackfit
