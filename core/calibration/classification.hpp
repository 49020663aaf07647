#pragma once

#include "base/result.hpp"
#include "calibration/measure.hpp"
#include "scores/blocks.hpp"

namespace lackfit {

// The rows whose prediction is at or above a threshold are called positive.
struct Classification {
  double threshold = 0;
  double truePositives = 0;
  double falsePositives = 0;
  double falseNegatives = 0;
  double trueNegatives = 0;
  double netBenefit = 0;
  // That of calling every row positive.
  double netBenefitOfAll = 0;
  Result<Measure> sensitivity;
  Result<Measure> specificity;
  Result<Measure> ppv;
  Result<Measure> npv;
};

// With Clopper–Pearson intervals.
Classification classify(const Blocks& blocks, double threshold, double alpha);

}  // namespace lackfit
