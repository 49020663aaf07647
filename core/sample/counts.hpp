#pragma once

#include "sample/dataset.hpp"
#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Refuses frequencies, trials, counted events and weights that cannot be such.
void checkCounts(const Selection& rows, const RoleColumns& assigned);

// Takes the outcome as events out of trials; for a finished table, also its predictions.
void readTrials(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// Multiplies trials and events by the frequencies, and sets the totals.
void applyFrequencies(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

}  // namespace lackfit
