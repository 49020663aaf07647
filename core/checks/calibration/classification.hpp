#pragma once

#include "scores/evaluation.hpp"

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
  Result<Estimate> sensitivity;
  Result<Estimate> specificity;
  Result<Estimate> ppv;
  Result<Estimate> npv;
};

// Independent rows get Clopper–Pearson intervals, and others those of the logit.
Classification classify(const Evaluation& rows, double threshold, double alpha);

}  // namespace lackfit
