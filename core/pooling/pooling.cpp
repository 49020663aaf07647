#include "pooling/pooling.hpp"

#include <algorithm>

#include "base/wording.hpp"
#include "numeric/logistic.hpp"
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

Result<PooledMeasure> poolMeasure(const std::vector<PoolPart>& parts, std::size_t which,
                                  double alpha) {
  const PoolScale scale = scales.at(which);
  PooledMeasure pooled;
  std::vector<Effect> effects;
  for (const PoolPart& part : parts) {
    const Result<Measure>& measure = part.measures.at(which);
    const bool hasError = measure && measure->interval && !measure->byConstruction;
    const double se = hasError ? standardError(*measure, scale, part.alpha) : 0;
    const Effect effect = se > 0 ? effectOf(measure->estimate, se, scale) : Effect{};
    if (isUsable(effect)) {
      effects.push_back(effect);
      pooled.parts.push_back({part.name, atLevel(measure->estimate, se, scale, alpha)});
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
  pooled.mean = {mappedBack(fit.mean, scale), mappedBack(fit.interval, scale)};
  pooled.tau = fit.tau;
  pooled.prediction = mappedBack(fit.prediction, scale);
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
