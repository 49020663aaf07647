#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "scores/scored.hpp"

namespace lackfit {

// A converged fit, as the tests that need the model see it.
struct Fitted {
  const Design& design;
  const Maximum& maximum;
  const Scored& data;
};

// For each row: its trials × p(1 − p), and its events − trials × p.
void varianceTerms(const Scored& data, RowRange range, Strip& variances, Strip& residuals);

}  // namespace lackfit
