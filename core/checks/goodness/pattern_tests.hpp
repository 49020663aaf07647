#pragma once

#include "checks/goodness/fitted.hpp"
#include "checks/goodness/test.hpp"
#include "fit/patterns.hpp"

namespace lackfit {

// Pearson's χ² and the deviance, summed over the J distinct rows of X, on J − d df.
struct PatternTests {
  Test pearson;
  Test deviance;
  // Of the 2J expected counts, the share that are 5 or more.
  double ampleShare = 0;
};

// Distinct scores come from distinct rows, which saves the search.
Patterns patternsOf(const Fitted& fit);

// The model must not be saturated. With few rows a pattern there is no p-value: at five, the
// deviance rejects a true model half the time.
PatternTests patternTests(const Fitted& fit, const Patterns& patterns);

}  // namespace lackfit
