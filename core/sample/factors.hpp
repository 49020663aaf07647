#pragma once

#include "sample/cast.hpp"
#include "sample/sample.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Whether a predictor's words are mistakes: they are, where most of its cells, or of its different
// values, are numbers.
bool mustBeNumbers(const Column& column, const PredictorRole& role);

void readPredictors(const Selection& rows, const Cast& cast, Sample& sample);

// Sets `clustersInFile`. The strata must have been read.
void countClustersInFile(const Table& table, const Cast& cast, Sample& sample);

// Strata, clusters, classes and subgroups.
void readGroupings(const Selection& rows, const Cast& cast, Sample& sample);

}  // namespace lackfit
