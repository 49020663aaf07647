#include "fit/figures.hpp"

#include <limits>

#include "numeric/logistic.hpp"

namespace lackfit {

Residuals residualsOf(const Dataset& dataset, std::size_t row, double p) {
  const double n = trialsOf(dataset, row) / frequencyOf(dataset, row);
  const double y = (*dataset.events)[row] / frequencyOf(dataset, row);
  const double excess = y - n * p;
  if (excess == 0) return {};
  const double deviance = 2 * (devianceTerm(y, n * p) + devianceTerm(n - y, n * (1 - p)));
  return {excess / std::sqrt(n * p * (1 - p)),
          std::copysign(std::sqrt(std::max(deviance, 0.0)), excess)};
}

namespace {

// Calls visit(row, the variance of its logit) for each row of the design.
void forEachVariance(const Design& design, const Maximum& maximum, auto visit) {
  design.sweep([&](const DesignTile& tile) {
    Strip variances;
    logitVariances(tile, maximum.root, maximum.covariance, variances);
    for (std::size_t i = 0; i < tile.range.count; ++i) visit(tile.range.first + i, variances[i]);
  });
}

// A row's leverage, and Cook's distance.
std::pair<double, double> pullOf(const Dataset& dataset, std::size_t rank, std::size_t row,
                                 double p, double logitVariance) {
  const double n = trialsOf(dataset, row);
  const double leverage = n / frequencyOf(dataset, row) * p * (1 - p) * logitVariance;
  if (leverage > 1 - 1e-9) return {1, HUGE_VAL};
  const double excess = (*dataset.events)[row] - n * p;
  const double variance = frequencyOf(dataset, row) * n * p * (1 - p);
  return {leverage, excess * excess * leverage /
                        (variance * static_cast<double>(rank) * (1 - leverage) * (1 - leverage))};
}

}  // namespace

std::vector<RowInfluence> influenceOf(const Dataset& dataset, const Design& design,
                                      const Maximum& maximum, std::span<const double> p,
                                      const Rows& rows) {
  std::vector<RowInfluence> figures;
  const Design some = design.over(pick(design.matrix(), rows));
  forEachVariance(some, maximum, [&](std::size_t i, double variance) {
    const std::uint32_t row = rows[i];
    const auto [leverage, cook] = pullOf(dataset, design.rank(), row, p[row], variance);
    const auto [pearson, deviance] = residualsOf(dataset, row, p[row]);
    figures.push_back({dataset.lineOf(row), p[row], leverage, cook, pearson, deviance});
  });
  return figures;
}

Rows mostInfluential(const Dataset& dataset, const Design& design, const Maximum& maximum,
                     std::span<const double> p, std::size_t count) {
  Rows rows;
  std::vector<double> distances;
  forEachVariance(design, maximum, [&](std::size_t row, double variance) {
    const double cook = pullOf(dataset, design.rank(), row, p[row], variance).second;
    // R leaves the distance undefined at a leverage of 1.
    if (std::isinf(cook) || (rows.size() == count && !(cook > distances.back()))) return;
    const auto place = std::upper_bound(distances.begin(), distances.end(), cook, std::greater<>());
    rows.insert(rows.begin() + (place - distances.begin()), static_cast<std::uint32_t>(row));
    distances.insert(place, cook);
    if (rows.size() <= count) return;
    rows.pop_back();
    distances.pop_back();
  });
  return rows;
}

}  // namespace lackfit
