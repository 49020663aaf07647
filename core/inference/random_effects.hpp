#pragma once

#include "inference/estimate.hpp"
#include "numeric/distributions.hpp"

namespace lackfit {

struct RandomEffects {
  double mean = 0;
  Interval interval;
  // The standard deviation of the true values.
  double tau = 0;
  // For the true value at a new site.
  Interval prediction;
  // Each effect's share of the mean.
  std::vector<double> weights;
  // Of Cochran's Q, which asks whether the true values differ at all.
  double heterogeneityP = 1;
};

// tau² by restricted maximum likelihood, the interval of Hartung and Knapp (2001), and the range of
// Higgins, Thompson and Spiegelhalter (2009). It takes three or more effects with variances above
// 0. With few of them tau is poorly known, and the range is rough.
RandomEffects randomEffects(const std::vector<Effect>& effects, double alpha);

}  // namespace lackfit
