#include "pooling/pooling.hpp"

#include <algorithm>

#include "base/wording.hpp"
#include "numeric/logistic.hpp"
#include "numeric/quantiles.hpp"
#include "pooling/random_effects.hpp"

namespace lackfit {
namespace {

// The scales on which true values are about normal between sites.
enum class PoolScale { plain, log, logit };
constexpr std::array<PoolScale, pooledKeys.size()> scales{PoolScale::plain, PoolScale::plain,
                                                          PoolScale::log, PoolScale::logit};

double mappedBack(double value, PoolScale scale) {
  if (scale == PoolScale::plain) return value;
  return scale == PoolScale::log ? std::exp(value) : logistic(value);
}

Interval mappedBack(const Interval& ends, PoolScale scale) {
  return {mappedBack(ends.lower, scale), mappedBack(ends.upper, scale)};
}

// On the scale of the measure's own interval, which for the AUC is the plain one, cut at 0 and 1.
double standardError(const Measure& measure, PoolScale scale, double alpha) {
  const auto [lower, upper] = *measure.interval;
  const double z = normalCritical(alpha);
  if (scale == PoolScale::log) return std::log(measure.estimate / lower) / z;
  const bool isCut = scale == PoolScale::logit && lower == 0;
  return (isCut ? upper - measure.estimate : measure.estimate - lower) / z;
}

Effect effectOf(double estimate, double se, PoolScale scale) {
  if (scale == PoolScale::plain) return {estimate, se * se};
  if (scale == PoolScale::log) return {std::log(estimate), se * se};
  return {logitOf(estimate), std::pow(se / (estimate * (1 - estimate)), 2)};
}

Measure atLevel(double estimate, double se, PoolScale scale, double alpha) {
  if (scale == PoolScale::log) return ratioMeasure(estimate, se, alpha);
  const Measure wald = waldMeasure(estimate, se, alpha);
  if (scale == PoolScale::plain) return wald;
  return {estimate,
          Interval{std::max(0.0, wald.interval->lower), std::min(1.0, wald.interval->upper)}};
}

// False for NaN too. Within these bounds no weight or square can overflow.
bool isUsable(const Effect& effect) {
  return std::abs(effect.value) < 1e30 && effect.variance > 1e-30 && effect.variance < 1e30;
}

bool areSmall(const std::vector<PoolPart>& parts) {
  std::vector<double> rarer;
  rarer.reserve(parts.size());
  for (const PoolPart& part : parts)
    rarer.push_back(std::min(part.size.events, part.size.n - part.size.events));
  return !parts.empty() && quantilesOf(rarer, {}, std::array{0.5})[0] < 30;
}

// Weights from a small site's own events would favour those that had more by chance, so each
// variance comes from all the sites together.
std::vector<Effect> plainRatios(const std::vector<PoolPart>& parts) {
  PartSize all{0, 0, 0};
  for (const PoolPart& part : parts) {
    if (part.size.expected)
      all = {all.n + part.size.n, all.events + part.size.events,
             *all.expected + *part.size.expected};
  }
  std::vector<Effect> effects;
  effects.reserve(parts.size());
  for (const PoolPart& part : parts) {
    const double expected = part.size.expected.value_or(0);
    effects.push_back({part.size.events / expected,
                       all.events / *all.expected * (1 - all.events / all.n) / expected});
  }
  return effects;
}

Result<PooledMeasure> poolMeasure(const std::vector<PoolPart>& parts, std::size_t which,
                                  double alpha) {
  const PoolScale own = scales.at(which);
  PooledMeasure pooled{.isPlain = own == PoolScale::log && areSmall(parts)};
  if (!pooled.isPlain && areSmall(parts))
    pooled.caution =
        "With so few events in each part, this figure is biased, and the conclusion does not use "
        "it.";
  const PoolScale scale = pooled.isPlain ? PoolScale::plain : own;
  const std::vector<Effect> ratios = pooled.isPlain ? plainRatios(parts) : std::vector<Effect>();
  const auto atLeastZero = [&](Interval ends) {
    return Interval{pooled.isPlain ? std::max(0.0, ends.lower) : ends.lower, ends.upper};
  };
  std::vector<Effect> effects;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    const PoolPart& part = parts[k];
    const Result<Measure>& measure = part.measures.at(which);
    const bool hasError = measure && measure->interval && !measure->byConstruction;
    const double se = hasError ? standardError(*measure, own, part.alpha) : 0;
    const Effect effect =
        pooled.isPlain ? ratios[k] : (se > 0 ? effectOf(measure->estimate, se, scale) : Effect{});
    if (measure && isUsable(effect)) {
      effects.push_back(effect);
      Measure shown = pooled.isPlain ? waldMeasure(effect.value, std::sqrt(effect.variance), alpha)
                                     : atLevel(measure->estimate, se, scale, alpha);
      shown.interval = atLeastZero(*shown.interval);
      pooled.parts.push_back({part.name, shown});
    } else {
      pooled.leftOut.push_back(part.name);
    }
  }
  if (effects.size() < 3) {
    return Unavailable{
        "Pooling takes three or more estimates with intervals." +
        (pooled.leftOut.empty() ? "" : " There is none for " + quotedList(pooled.leftOut) + ".")};
  }

  const RandomEffects fit = randomEffects(effects, alpha);
  pooled.mean = {mappedBack(fit.mean, scale), atLeastZero(mappedBack(fit.interval, scale))};
  pooled.tau = fit.tau;
  pooled.prediction = atLeastZero(mappedBack(fit.prediction, scale));
  pooled.heterogeneityP = fit.heterogeneityP;
  if (!std::isfinite(pooled.prediction.upper)) {
    return Unavailable{"The estimates are too far apart, or too unsure, to be pooled."};
  }
  for (std::size_t index = 0; index < effects.size(); ++index) {
    pooled.parts[index].weight = fit.weights[index];
  }
  return pooled;
}

}  // namespace

Pooled pool(const std::vector<PoolPart>& parts, double alpha) {
  Pooled pooled;
  for (std::size_t which = 0; which < pooled.size(); ++which) {
    pooled.at(which) = poolMeasure(parts, which, alpha);
  }
  return pooled;
}

}  // namespace lackfit
