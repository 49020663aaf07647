#pragma once

#include "scores/scored.hpp"

namespace lackfit {

// Gelman and Hill (2007, section 5.6): the mean of y − p in bins of about equal size.
struct BinnedResiduals {
  struct Bin {
    // The bin's mean, unless it is the level of a category.
    double x = 0;
    std::optional<std::string> level{};
    double n = 0;
    double residual = 0;
    // Σv, the variance of n × residual under the model.
    double variance = 0;
    // What chance gives at most, but for a share alpha of the bins.
    double bound = 0;
  };
  // Absent for the prediction itself.
  std::optional<std::string> against;
  std::vector<Bin> bins;
};

std::vector<BinnedResiduals> withBounds(std::vector<BinnedResiduals> panels, double alpha);

BinnedResiduals residualsByPrediction(const Blocks& blocks);
std::vector<BinnedResiduals> residualsBy(const std::vector<Variable>& predictors,
                                         const Scored& data);

}  // namespace lackfit
