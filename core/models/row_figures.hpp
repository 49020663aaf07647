#pragma once

#include <string>
#include <vector>

#include "models/model_set.hpp"

namespace lackfit {

// Each row's fit, residuals and influence. A figure that is undefined is not finite.
struct RowFigures {
  struct Column {
    std::string heading;
    std::vector<double> values{};
  };
  std::vector<Column> columns;
};

// Of the sample's rows first … first + count − 1. Later models' headings end in their number.
RowFigures rowFiguresOf(const ModelSet& set, std::size_t first, std::size_t count);

}  // namespace lackfit
