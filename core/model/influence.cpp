#include "model/influence.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "numeric/logistic.hpp"
#include "numeric/pair.hpp"

namespace lackfit {
namespace {

// Weights w with xCxᵀ ≤ Σ w x² for every x, since 2ab ≤ a² + b².
std::vector<double> boundingWeights(const Matrix& covariance) {
  std::vector<double> weights;
  for (Index j = 0; j < covariance.rows(); ++j) {
    double sum = 0;
    for (Index k = 0; k < covariance.rows(); ++k) {
      sum += std::abs(covariance(j, k)) * std::sqrt(covariance(j, j) / covariance(k, k));
    }
    weights.push_back(sum);
  }
  return weights;
}

}  // namespace

Residuals residualsOf(const Sample& sample, std::size_t row, double p) {
  const double n = trialsOf(sample, row) / frequencyOf(sample, row);
  const double y = (*sample.events)[row] / frequencyOf(sample, row);
  const double excess = y - n * p;
  if (excess == 0) return {};
  const double deviance = 2 * (devianceTerm(y, n * p) + devianceTerm(n - y, n * (1 - p)));
  return {excess / std::sqrt(n * p * (1 - p)),
          std::copysign(std::sqrt(std::max(deviance, 0.0)), excess)};
}

Influence::Influence(const Sample& sample, const Design& design, Numbers probabilities,
                     const Maximum& maximum)
    : sample_(sample),
      design_(design),
      probabilities_(std::move(probabilities)),
      root_(maximum.root),
      boundingWeights_(boundingWeights(maximum.covariance)) {}

void Influence::forEachLeverage(const Rows& rows,
                                const std::function<void(std::uint32_t, double)>& visit) const {
  design_.over(pick(design_.matrix(), rows)).forEachTile([&](RowRange range, const Tile& tile) {
    // x (XᵀVX)⁻¹ xᵀ for each row.
    Strip variances{};
    for (std::size_t j = 0; j < tile.size(); ++j) {
      Strip along;
      combine(tile, headOfColumn(root_, j, j + 1), along);
      for (std::size_t row = 0; row < tileRows; row += 2) {
        store(&variances[row], load(&variances[row]) + load(&along[row]) * load(&along[row]));
      }
    }
    for (std::size_t i = 0; i < range.count; ++i) {
      const std::uint32_t row = rows[range.first + i];
      visit(row, leverageOf(row, variances[i]));
    }
  });
}

double Influence::leverageOf(std::size_t row, double logitVariance) const {
  const double p = (*probabilities_)[row];
  const double trials = trialsOf(sample_, row) / frequencyOf(sample_, row);
  const double leverage = trials * p * (1 - p) * logitVariance;
  return leverage > 1 - 1e-9 ? 1 : leverage;
}

double Influence::cookOf(std::size_t row, double leverage) const {
  if (leverage == 1) return std::numeric_limits<double>::infinity();
  const double p = (*probabilities_)[row];
  const double n = trialsOf(sample_, row);
  const double excess = (*sample_.events)[row] - n * p;
  const double variance = frequencyOf(sample_, row) * n * p * (1 - p);
  return excess * excess * leverage /
         (variance * static_cast<double>(design_.rank()) * (1 - leverage) * (1 - leverage));
}

std::vector<RowInfluence> Influence::of(const Rows& rows) const {
  std::vector<RowInfluence> figures;
  forEachLeverage(rows, [&](std::uint32_t row, double leverage) {
    const double p = (*probabilities_)[row];
    const Residuals residuals = residualsOf(sample_, row, p);
    figures.push_back({sample_.lineOf(row), p, leverage, cookOf(row, leverage), residuals.pearson,
                       residuals.deviance});
  });
  return figures;
}

// Cook's distance is (y − np)² v / (d (frequency − np(1 − p) v)²), which rises with the logit's
// variance v. A cheap bound on v therefore rules most rows out.
Strip Influence::marginsOver(double distance, RowRange range, const Tile& tile) const {
  std::array<Strip, 4> rooms;
  const StripView scores = viewStrip(*probabilities_, range, rooms[0]);
  const StripView events = viewStrip(*sample_.events, range, rooms[1]);
  const StripView trials = viewStrip(spanOf(sample_.trials), range, rooms[2]);
  const StripView frequencies = viewStrip(spanOf(sample_.frequency), range, rooms[3]);
  const Pair least = both(distance * static_cast<double>(design_.rank()));
  const Pair one = held(1);
  Strip margins;
  combineSquares(tile, boundingWeights_, margins);
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair bound = load(&margins[row]);
    const Pair expected = load(&trials[row]) * load(&scores[row]);
    const Pair excess = load(&events[row]) - expected;
    const Pair rest =
        greater(load(&frequencies[row]) - expected * (one - load(&scores[row])) * bound, Pair{});
    store(&margins[row], excess * excess * bound - least * rest * rest);
  }
  return margins;
}

Rows Influence::mostInfluential(std::size_t count) const {
  Rows rows;
  std::vector<double> distances;
  const auto consider = [&](std::uint32_t row, double leverage) {
    const double cook = cookOf(row, leverage);
    // R leaves the distance undefined at a leverage of 1.
    if (std::isinf(cook) || (rows.size() == count && !(cook > distances.back()))) return;
    const auto place = std::upper_bound(distances.begin(), distances.end(), cook, std::greater<>());
    rows.insert(rows.begin() + (place - distances.begin()), row);
    distances.insert(place, cook);
    if (rows.size() <= count) return;
    rows.pop_back();
    distances.pop_back();
  };
  Rows contenders;
  design_.forEachTile([&](RowRange range, const Tile& tile) {
    const Strip margins =
        marginsOver(rows.size() == count ? 0.999 * distances.back() : 0, range, tile);
    for (std::size_t i = 0; i < range.count; ++i) {
      if (!(margins[i] < 0)) contenders.push_back(static_cast<std::uint32_t>(range.first + i));
    }
    if (contenders.size() >= 8 * tileRows) forEachLeverage(std::exchange(contenders, {}), consider);
  });
  forEachLeverage(contenders, consider);
  return rows;
}

}  // namespace lackfit
