#pragma once

#include "sample/dataset.hpp"
#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Null without a column. Refuses more than `most` levels, which it calls `plural`, and notes levels
// that differ only in case.
std::shared_ptr<const Factor> readFactor(const Selection& rows, std::optional<std::size_t> column,
                                         std::size_t most, const std::string& plural,
                                         Dataset& dataset);

// Sets `clustersInFile`. The strata must have been read.
void countClustersInFile(Selection rows, const RoleColumns& assigned, Dataset& dataset);

// Strata, clusters, classes and subgroups.
void readGroupings(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

}  // namespace lackfit
