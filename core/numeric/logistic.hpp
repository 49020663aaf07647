#pragma once

#include <cmath>

#include "numeric/tile.hpp"

namespace lackfit {

inline double logistic(double logit) { return 1 / (1 + std::exp(-logit)); }
inline double logitOf(double p) { return std::log(p / (1 - p)); }

// O log(O/E), which is 0 where nothing was observed.
inline double devianceTerm(double observed, double expected) {
  return observed > 0 ? observed * std::log(observed / expected) : 0;
}

// Strictly between 0 and 1 for any logit.
void logistic(StripView logits, Strip& probabilities);

// Finite even at 0 and 1, where it means nothing.
void logitOf(StripView probabilities, Strip& logits);

// Returns the log likelihood, and leaves its first derivative by each logit in `residuals`
// (events − trials × p) and minus its second in `weights` (trials × p(1 − p)).
double binomialTerms(StripView logits, StripView trials, StripView events, Strip& residuals,
                     Strip& weights);

// The residuals alone, to within rounding of the trials.
void binomialResiduals(StripView logits, StripView trials, StripView events, Strip& residuals);

}  // namespace lackfit
