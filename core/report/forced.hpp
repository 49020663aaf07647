#pragma once

#include "report/candidate.hpp"

namespace lackfit {

// What a fit matches by construction, and is therefore no evidence for it.

// Far nearer to the value than chance would bring it.
bool isWithinRounding(const Result<Measure>& measure, double value);

// Every group's total: the groups' indicators lie in the span of X. Of supplied predictions, that
// can only be seen from totals that agree too well.
bool hasForcedTotals(const Candidate& candidate, const Groups& groups, SampleKind sample);
Unavailable forcedTotals();

// Marks the intercept and O:E of each subgroup whose total is forced, and its slope if that is too.
void markForcedSubgroups(const Candidate& candidate, ModelReport& model);

}  // namespace lackfit
