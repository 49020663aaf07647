#pragma once

#include "sample/dataset.hpp"

namespace lackfit {

// A column of numbers over the written-out rows.
struct InputRange {
  double least = 0;
  double mean = 0;
  double most = 0;
};
InputRange rangeOf(const std::vector<double>& numbers, const Dataset& dataset);

// A binary outcome within one level of a factor.
struct LevelTotals {
  std::string level;
  double n = 0;
  double events = 0;
  // Of a labelled column.
  std::optional<double> code{};
};
std::vector<LevelTotals> totalsByLevel(const Factor& factor, const Dataset& dataset);

}  // namespace lackfit
