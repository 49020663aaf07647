#include "calibration/scoring.hpp"

#include <algorithm>

namespace lackfit {
namespace {

// The mean of n losses, from their sum and that of their squares.
Measure meanLoss(double sum, double squares, double n, double alpha) {
  const double mean = sum / n;
  const double spread = squares / n - mean * mean;
  if (n < 2 || !(spread > 1e-14 * mean * mean)) return {mean};
  return ratioMeasure(mean, std::sqrt(spread / (n - 1)) / mean, alpha);
}

}  // namespace

BrierScore brierScore(const Blocks& blocks, const std::vector<IsotonicStep>& isotonic,
                      double alpha) {
  const auto [sum, squares] = sumOver(blocks.size(), [&](std::size_t block) {
    const double p = blocks.scores()[block];
    const double ofEvents = blocks.events()[block] * (1 - p) * (1 - p);
    const double ofOthers = (blocks.trials()[block] - blocks.events()[block]) * p * p;
    return TwoSums{ofEvents + ofOthers, ofEvents * (1 - p) * (1 - p) + ofOthers * p * p};
  });
  const double n = blocks.all().trials;
  const double rate = blocks.all().events / n;
  const double uncertainty = rate * (1 - rate);
  double recalibrated = 0;
  for (const IsotonicStep& step : isotonic) {
    recalibrated += step.events * (1 - step.events / step.trials) / n;
  }
  Measure brier = meanLoss(sum, squares, n, alpha);
  if (brier.interval) brier.interval->upper = std::min(1.0, brier.interval->upper);
  return {.brier = brier,
          .scaled = uncertainty > 0 ? Result<Measure>(Measure{1 - brier.estimate / uncertainty})
                                    : onlyOneOutcome(),
          .miscalibration = {std::max(0.0, brier.estimate - recalibrated)},
          .discrimination = {std::max(0.0, uncertainty - recalibrated)},
          .uncertainty = {uncertainty}};
}

double impossibleOutcomes(const Blocks& blocks) {
  const Totals certain = blocks.between(blocks.countBelow(1), blocks.size());
  return blocks.between(0, blocks.countAtMost(0)).events + (certain.trials - certain.events);
}

Result<Measure> logLoss(const Blocks& blocks, const Logits& logits, double alpha) {
  if (impossibleOutcomes(blocks) > 0) {
    return Unavailable{
        "It is infinite: an outcome occurred to which a prediction of exactly 0 or 1 gave no "
        "chance."};
  }
  return meanLoss(0 - logits.logLik(), logits.squaredLogLik(), blocks.all().trials, alpha);
}

Result<Measure> oeRatio(const Totals& all, double alpha) {
  const double ratio = all.events / all.expected;
  if (!std::isfinite(ratio)) {
    return Unavailable{"Every prediction is 0, so no events are expected."};
  }
  if (hasOneOutcome(all)) return Measure{ratio};
  return ratioMeasure(ratio, std::sqrt((1 - all.events / all.trials) / all.events), alpha);
}

}  // namespace lackfit
