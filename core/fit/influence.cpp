#include "fit/influence.hpp"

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

Influence::Influence(const Dataset& dataset, const Design& design, Numbers probabilities,
                     const Maximum& maximum)
    : dataset_(dataset),
      design_(design),
      probabilities_(std::move(probabilities)),
      maximum_(maximum) {}

template <typename Visit>
void Influence::forEachVariance(const Design& design, Visit visit) const {
  design.sweep([&](const DesignTile& tile) {
    Strip variances;
    logitVariances(tile, maximum_.root, maximum_.covariance, variances);
    for (std::size_t i = 0; i < tile.range.count; ++i) visit(tile.range.first + i, variances[i]);
  });
}

double Influence::leverageOf(std::size_t row, double logitVariance) const {
  const double p = (*probabilities_)[row];
  const double trials = trialsOf(dataset_, row) / frequencyOf(dataset_, row);
  const double leverage = trials * p * (1 - p) * logitVariance;
  return leverage > 1 - 1e-9 ? 1 : leverage;
}

double Influence::cookOf(std::size_t row, double leverage) const {
  if (leverage == 1) return std::numeric_limits<double>::infinity();
  const double p = (*probabilities_)[row];
  const double n = trialsOf(dataset_, row);
  const double excess = (*dataset_.events)[row] - n * p;
  const double variance = frequencyOf(dataset_, row) * n * p * (1 - p);
  return excess * excess * leverage /
         (variance * static_cast<double>(design_.rank()) * (1 - leverage) * (1 - leverage));
}

std::vector<RowInfluence> Influence::of(const Rows& rows) const {
  std::vector<RowInfluence> figures;
  forEachVariance(design_.over(pick(design_.matrix(), rows)), [&](std::size_t i, double variance) {
    const std::uint32_t row = rows[i];
    const double leverage = leverageOf(row, variance);
    const double p = (*probabilities_)[row];
    const Residuals residuals = residualsOf(dataset_, row, p);
    figures.push_back({dataset_.lineOf(row), p, leverage, cookOf(row, leverage), residuals.pearson,
                       residuals.deviance});
  });
  return figures;
}

Rows Influence::mostInfluential(std::size_t count) const {
  Rows rows;
  std::vector<double> distances;
  forEachVariance(design_, [&](std::size_t row, double variance) {
    const double cook = cookOf(row, leverageOf(row, variance));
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
