#pragma once

#include "models/model.hpp"

namespace lackfit {

// What a fit matches by construction, and is therefore no evidence for it.

// Every group's total: the groups' indicators lie in the span of X. Of supplied predictions, that
// can only be seen from totals that agree too well.
bool hasForcedTotals(const Model& model, const Groups& groups, SampleKind sample);
Unavailable forcedTotals();

// Marks the measures, of the whole and of each subgroup, that hold by construction.
void markByConstruction(const Model& model, ModelReport& report);

}  // namespace lackfit
