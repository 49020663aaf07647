#pragma once

#include "numeric/quantiles.hpp"
#include "sample/outcomes.hpp"

namespace lackfit {

// The different numbers in rising order, or nothing if there are more than `most`.
std::optional<std::vector<double>> fewValuesIn(const std::vector<double>& numbers,
                                               std::size_t most);

// The quantiles of those that are not missing, over the written-out rows.
std::vector<double> presentQuantiles(const std::vector<double>& numbers, const Numbers& trials,
                                     std::span<const double> shares, Quantile type);

// A bin for each value, if there are no more than `most`. Otherwise ranges that end at these shares
// of the written-out rows.
Bins binsOfNumbers(const Variable& variable, const Numbers& trials, std::size_t most,
                   std::span<const double> shares);

// As the search takes a column. A factor must have no more than `Bins::most` levels.
SearchedColumn searchedColumnOf(Variable variable, const Numbers& trials, bool isNamed);

}  // namespace lackfit
