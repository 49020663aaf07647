#pragma once

#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Refuses a word in a predictor that must be numbers.
void checkPredictors(const Table& table, const RoleColumns& assigned, const Roles& roles);

// Reads the predictors under the names that expressions know them by. Those that lack values in
// these rows go to `incomplete`.
void readVariables(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// Of each that is incomplete.
void noteKeptMissing(Dataset& dataset);

}  // namespace lackfit
