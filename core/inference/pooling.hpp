#pragma once

#include "inference/estimate.hpp"

namespace lackfit {

// A site or a subgroup.
struct PoolPart {
  std::string name;
  Measures measures;
  double n = 0;
  double events = 0;
  // An earlier release's summary tells it only where there are events.
  std::optional<double> expected{};
  // Its rows are independent and of equal weight, so the counts alone give a variance.
  bool isSimple = true;
};

struct PooledMeasure {
  struct Part {
    std::string name;
    // Its interval is at the pooled one's level.
    Estimate measure;
    double weight = 0;
  };
  Estimate mean;
  // On the scale of pooling.
  double tau = 0;
  Interval prediction;
  double heterogeneityP = 1;
  std::vector<Part> parts{};
  std::vector<std::string> leftOut{};
  // O:E was pooled as it is, and not its logarithm.
  bool isPlain = false;
  // Why it is rough, and decides nothing.
  std::string caution{};
};

using Pooled = Keyed<Result<PooledMeasure>>;

// The parts must share no rows, and the model must have been fitted on none of them.
Result<PooledMeasure> poolMeasure(const std::vector<PoolPart>& parts, std::string_view key,
                                  double alpha);

// random_effects.cpp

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
