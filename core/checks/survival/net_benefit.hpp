#pragma once

#include "checks/calibration/classification.hpp"
#include "checks/calibration/decision.hpp"

namespace lackfit {

// After Vickers et al. (2008): the true positives are the number of rows at or above a threshold,
// times their own observed risk.
Result<Classification> classifyByHorizon(const Cohort& cohort, double threshold, double alpha);

// It ends at the first threshold above which the risk is not known.
Result<std::vector<DecisionPoint>> decisionCurveByHorizon(const Cohort& cohort, double top);

}  // namespace lackfit
