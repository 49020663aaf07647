#pragma once

#include "sample/dataset.hpp"
#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

Remedy readAs(Scale scale);

// Turns the supplied columns into probabilities. The outcome's levels must be set.
void readPredictions(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

}  // namespace lackfit
