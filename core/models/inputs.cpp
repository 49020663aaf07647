#include "models/model.hpp"

namespace lackfit {

InputRange rangeOf(const std::vector<double>& numbers, const Dataset& dataset) {
  InputRange range{numbers[0], 0, numbers[0]};
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    range.least = std::min(range.least, numbers[row]);
    range.most = std::max(range.most, numbers[row]);
    range.mean += trialsOf(dataset, row) / dataset.n * numbers[row];
  }
  range.mean = std::clamp(range.mean, range.least, range.most);
  return range;
}

std::vector<LevelTotals> totalsByLevel(const Factor& factor, const Dataset& dataset) {
  auto totals = eachOf(factor.levels, [](const std::string& level) { return LevelTotals{level}; });
  for (std::size_t level = 0; level < factor.values.size(); ++level)
    totals[level].code = factor.values[level];
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    totals[factor.codes[row]].n += trialsOf(dataset, row);
    totals[factor.codes[row]].events += (*dataset.events)[row];
  }
  return totals;
}

}  // namespace lackfit
