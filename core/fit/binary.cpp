#include "fit/fit.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {

Derivatives binaryDerivatives(const Design& design, std::span<const double> trials,
                              std::span<const double> events, const Vector& coefficients,
                              std::size_t stride) {
  Derivatives sums = zeroDerivatives(coefficients.size());
  const auto add = [&](const DesignTile& tile) {
    std::array<Strip, 5> strips;
    auto& [n, y, logits, residuals, weights] = strips;
    linearPredictor(tile, coefficients, logits);
    sums.logLik += binomialTerms(logits, viewStrip(trials, tile.range, n),
                                 viewStrip(events, tile.range, y), residuals, weights);
    addProducts(tile, {&residuals, 1}, sums.score.data());
    addCrossProducts(tile, weights, sums.information.data());
  };
  design.sweep(add, stride);
  mirrorUpperTriangle(sums.information);
  return sums;
}

Vector binaryScore(const Design& design, std::span<const double> trials,
                   std::span<const double> events, const Vector& coefficients) {
  Vector score = Vector::Zero(coefficients.size());
  design.sweep([&](const DesignTile& tile) {
    std::array<Strip, 4> strips;
    auto& [n, y, logits, residuals] = strips;
    linearPredictor(tile, coefficients, logits);
    binomialResiduals(logits, viewStrip(trials, tile.range, n), viewStrip(events, tile.range, y),
                      residuals);
    addProducts(tile, {&residuals, 1}, score.data());
  });
  return score;
}

Vector binaryStart(const Design& design, std::span<const double> trials,
                   std::span<const double> events) {
  Vector start = Vector::Zero(indexOf(design.rank()));
  if (!hasIntercept(design.matrix())) return start;
  const std::span<const double> offset = spanOf(design.matrix().offset);
  double n = 0;
  double y = 0;
  double offsetSum = 0;
  const auto add = [&](RowRange range) {
    for (std::size_t row = range.first; row < endOf(range); ++row) {
      const double count = trials.empty() ? 1 : trials[row];
      n += count;
      y += events[row];
      if (!offset.empty()) offsetSum += count * offset[row];
    }
  };
  forEachTile(design.rows(), add, strideFor(design.rows(), 32768));
  start[0] = std::log((y + 0.5) / (n - y + 0.5)) - offsetSum / n;
  return start;
}

std::vector<double> binaryProbabilities(const Design& design, const Vector& coefficients) {
  std::vector<double> probabilities = zeros(design.rows());
  design.sweep([&](const DesignTile& tile) {
    Strip values;
    linearPredictor(tile, coefficients, values);
    logistic(values, values);
    storeStrip(values, tile.range, probabilities);
  });
  return probabilities;
}

}  // namespace lackfit
