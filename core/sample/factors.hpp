#pragma once

#include "sample/dataset.hpp"
#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Whether a predictor's words are mistakes: they are, where most of its cells, or of its different
// values, are numbers.
bool mustBeNumbers(const Column& column, const PredictorRole& role);

void readPredictors(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// Sets `clustersInFile`. The strata must have been read.
void countClustersInFile(const Table& table, const RoleColumns& assigned, Dataset& dataset);

// Strata, clusters, classes and subgroups.
void readGroupings(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

}  // namespace lackfit
