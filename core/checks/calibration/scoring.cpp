#include "checks/calibration/measures.hpp"

namespace lackfit {
namespace {

// Of the mean of n terms, from their sum and that of their squares. None if they do not vary.
std::optional<double> errorOfMean(TwoSums sums, double n) {
  const double mean = sums.first / n;
  const double spread = sums.second / n - mean * mean;
  if (n < 2 || !(spread > 1e-14 * mean * mean + 1e-24)) return std::nullopt;
  return std::sqrt(spread / (n - 1));
}

// On the log scale.
Linearised meanLoss(TwoSums sums, double n, const Psi& psi = {}) {
  const std::optional<double> se = errorOfMean(sums, n);
  return se ? Linearised{sums.first / n, psi, *se * n / sums.first} : Linearised{sums.first / n};
}

// lossesAt(p, row) gives an event's loss and a non-event's.
template <typename Losses>
Linearised meanLoss(const Evaluation& rows, TwoSums sums, Losses lossesAt) {
  const double n = rows.data.blocks.all().trials;
  const auto psi = [p = rows.data.scores->data(), lossesAt, mean = sums.first / n,
                    scale = 1 / sums.first](std::size_t row) {
    const TwoSums losses = lossesAt(p[row], row);
    return TwoSums{(losses.first - mean) * scale, (losses.second - mean) * scale};
  };
  return meanLoss(sums, n, byRow(psi));
}

TwoSums squaredErrorsAt(double p) { return {(1 - p) * (1 - p), p * p}; }
TwoSums logLossesAt(double p) {
  return isUncertain(p) ? TwoSums{-std::log(p), -std::log(1 - p)} : TwoSums{};
}

Unavailable infiniteLoss() {
  return {
      "It is infinite: an outcome occurred to which a prediction of exactly 0 or 1 gave no "
      "chance."};
}

Linearised meanGain(const Evaluation& first, const Evaluation& second,
                    TwoSums (*lossesAt)(double)) {
  const Outcomes& outcomes = first.data.outcomes;
  const auto gainsAt = [&first, &second, lossesAt](std::size_t row) {
    const TwoSums before = lossesAt((*first.data.scores)[row]);
    const TwoSums after = lossesAt((*second.data.scores)[row]);
    return TwoSums{after.first - before.first, after.second - before.second};
  };
  const TwoSums sums = sumOver(rowsOf(outcomes), [&](std::size_t row) {
    const auto [ofEvent, ofOther] = gainsAt(row);
    const double events = (*outcomes.counts[0])[row];
    const double others = trialsOf(outcomes, row) - events;
    return TwoSums{events * ofEvent + others * ofOther,
                   events * ofEvent * ofEvent + others * ofOther * ofOther};
  });
  const double n = first.data.blocks.all().trials;
  const double mean = sums.first / n;
  const std::optional<double> se = errorOfMean(sums, n);
  if (!se) return {mean};
  const auto psi = [=](std::size_t row) {
    const auto [ofEvent, ofOther] = gainsAt(row);
    return TwoSums{(ofEvent - mean) / n, (ofOther - mean) / n};
  };
  return {mean, byRow(psi), se};
}

TwoSums squaredErrors(const Blocks& blocks) {
  return sumOver(blocks.size(), [&](std::size_t block) {
    const double p = blocks.scores()[block];
    const double ofEvents = blocks.events()[block] * (1 - p) * (1 - p);
    const double ofOthers = (blocks.trials()[block] - blocks.events()[block]) * p * p;
    return TwoSums{ofEvents + ofOthers, ofEvents * (1 - p) * (1 - p) + ofOthers * p * p};
  });
}

// The Brier score of the isotonic fit.
double recalibratedScore(const Calibration& fits) {
  double score = 0;
  for (const IsotonicStep& step : fits.isotonic)
    score += step.events * (1 - step.events / step.trials) / fits.blocks.all().trials;
  return score;
}

}  // namespace

double brierOf(const Blocks& blocks) { return squaredErrors(blocks).first / blocks.all().trials; }

Result<Linearised> brierScore(const Evaluation& rows) {
  return rows.cache.get([&] {
    return meanLoss(rows, squaredErrors(rows.data.blocks),
                    [](double p, std::size_t) { return squaredErrorsAt(p); });
  });
}

Result<Linearised> uncertainty(const Calibration& fits) {
  const Totals& all = fits.rows.cohort ? fits.rows.cohort->all.totals : fits.blocks.all();
  const double rate = all.events / all.trials;
  return Linearised{rate * (1 - rate)};
}

Result<Linearised> miscalibration(const Calibration& fits) {
  return Linearised{std::max(0.0, brierScore(fits.rows)->value - recalibratedScore(fits))};
}

Result<Linearised> discrimination(const Calibration& fits) {
  return Linearised{std::max(0.0, uncertainty(fits)->value - recalibratedScore(fits))};
}

Result<Linearised> scaledBrier(const Calibration& fits) {
  if (hasOneOutcome(fits.blocks.all())) return onlyOneOutcome();
  return Linearised{1 - brierScore(fits.rows)->value / uncertainty(fits)->value};
}

double impossibleOutcomes(const Blocks& blocks) {
  const Totals certain = blocks.between(blocks.countBelow(1), blocks.size());
  return blocks.between(0, blocks.countAtMost(0)).events + (certain.trials - certain.events);
}

Result<Linearised> logLoss(const Evaluation& rows, const Logits& logits) {
  if (impossibleOutcomes(rows.data.blocks) > 0) return infiniteLoss();
  const Numbers* ofRows = rows.sampling ? &logitsOfRows(rows) : nullptr;
  // The two losses differ by the log-odds, which saves a logarithm.
  return meanLoss(rows, {0 - logits.logLik(), logits.squaredLogLik()},
                  [ofRows](double p, std::size_t row) {
                    if (!isUncertain(p)) return TwoSums{};
                    const double ofEvent = -std::log(p);
                    return TwoSums{ofEvent, ofEvent + (**ofRows)[row]};
                  });
}

std::pair<Result<Linearised>, Result<Linearised>> lossesOverLevels(const Scored& data) {
  TwoSums squared;
  TwoSums logged;
  for (std::size_t row = 0; row < data.scores->size(); ++row) {
    double squares = 0;
    for (const Numbers& p : data.probabilities) squares += (*p)[row] * (*p)[row];
    for (std::size_t level = 0; level < data.probabilities.size(); ++level) {
      const double count = (*data.outcomes.counts[level])[row];
      if (count == 0) continue;
      const double p = (*data.probabilities[level])[row];
      const double error = squares + 1 - 2 * p;
      const double loss = -std::log(p);
      squared += {count * error, count * error * error};
      logged += {count * loss, count * loss * loss};
    }
  }
  const auto meanOf = [n = data.blocks.all().trials](TwoSums sums) -> Result<Linearised> {
    if (!std::isfinite(sums.first)) return infiniteLoss();
    return meanLoss(sums, n);
  };
  return {meanOf(squared), meanOf(logged)};
}

Result<Linearised> brierDifference(const Evaluation& first, const Evaluation& second) {
  return meanGain(first, second, squaredErrorsAt);
}

Result<Linearised> logLossDifference(const Evaluation& first, const Evaluation& second) {
  if (impossibleOutcomes(first.data.blocks) + impossibleOutcomes(second.data.blocks) > 0)
    return infiniteLoss();
  return meanGain(first, second, logLossesAt);
}

Result<Linearised> oeRatio(const Evaluation& rows) {
  const Totals& all = rows.data.blocks.all();
  const double ratio = all.events / all.expected;
  if (!std::isfinite(ratio))
    return Unavailable{"Every prediction is 0, so no events are expected."};
  if (hasOneOutcome(all)) return Linearised{ratio};
  const auto psi = [p = rows.data.scores->data(), perEvent = 1 / all.events,
                    perExpected = 1 / all.expected](std::size_t row) {
    return TwoSums{perEvent - p[row] * perExpected, -p[row] * perExpected};
  };
  return Linearised{ratio, byRow(psi), std::sqrt((1 - all.events / all.trials) / all.events)};
}

}  // namespace lackfit
