#pragma once

#include <algorithm>
#include <cmath>

#include "sample/roles.hpp"
#include "table/table.hpp"

namespace lackfit {

// What the first rows of a table show of its columns.

using Columns = std::vector<std::size_t>;

template <typename Test>
Columns where(const Columns& columns, Test test) {
  Columns kept;
  std::copy_if(columns.begin(), columns.end(), std::back_inserter(kept), test);
  return kept;
}

// A few words are no bar: they are better refused by line than by failing to guess.
template <typename Test>
bool allNumbers(const Column& column, Test test) {
  return numberCount(column) > column.textCount &&
         allOf(*column.cells, [&](double cell) { return std::isnan(cell) || test(cell); });
}

inline bool isWhole(double value) { return value == std::floor(value); }
inline bool hasFractions(const Column& column) {
  return numberCount(column) > column.textCount && !allNumbers(column, isWhole);
}

// Those that have no role yet, and hold data.
Columns freeColumns(const Table& table, const Roles& roles);

// In their order, each once however it is spelt. Empty if there are many.
std::vector<std::string> levelsIn(const Column& column);

// Which of its two levels will be the event, unless the predictions are named after the other.
std::size_t likelyEvent(const Column& outcome, const std::vector<std::string>& levels,
                        const Roles& roles);

bool isPredictedClass(const Table& table, std::size_t column);

// For each of the outcome's levels a column that is named after it, if they sum to 1. Else none.
Columns columnsOfLevels(const Table& table, std::size_t outcome,
                        const std::vector<std::string>& levels);

// The level that this column of predictions is named after. Columns p1 and p2 that do not sum to
// 1 are two models, and name none.
std::optional<std::size_t> levelPredictedBy(const Table& table, std::size_t column,
                                            std::size_t outcome,
                                            const std::vector<std::string>& levels);

}  // namespace lackfit
