#pragma once

#include "fit/design.hpp"
#include "sample/outcomes.hpp"

namespace lackfit {

struct RSquared {
  double mcFadden = 0;
  double coxSnell = 0;
  double nagelkerke = 0;
  // For a binary outcome: the mean prediction of events less that of non-events.
  std::optional<double> tjur{};
};

// Of the model that has only its intercepts and its offset. Absent if that cannot be fitted.
std::optional<double> nullLogLik(const Design& design, const Outcomes& outcomes,
                                 const std::vector<double>& levelTotals);

RSquared rSquared(double logLik, double nullLogLik, double n);

// Van Houwelingen and le Cessie (1990): about the calibration slope to expect on new data.
double shrinkage(double likelihoodRatio, double slopes);

}  // namespace lackfit
