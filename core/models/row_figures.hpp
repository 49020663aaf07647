#pragma once

#include "models/model_set.hpp"

namespace lackfit {

struct RowFigure {
  std::string heading;
  std::vector<double> values;
};

// Each row's fit, residuals and influence. A figure that is undefined is not finite.
using RowFigures = std::vector<RowFigure>;

// Of the sample's rows first … first + count − 1. Later models' headings end in their number.
RowFigures rowFiguresOf(const ModelSet& set, std::size_t first, std::size_t count);

}  // namespace lackfit
