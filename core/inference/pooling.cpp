#include "inference/pooling.hpp"

#include "base/wording.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

// False for NaN too. Within these bounds no weight or square can overflow.
bool isUsable(const Effect& effect) {
  return std::abs(effect.value) < 1e30 && effect.variance > 1e-30 && effect.variance < 1e30;
}

bool areSmall(const std::vector<PoolPart>& parts) {
  const auto rarer = eachOf(
      parts, [](const PoolPart& part) { return std::min(part.events, part.n - part.events); });
  return !parts.empty() && quantilesOf(rarer, {}, std::array{0.5})[0] < 30;
}

// Weights from a small site's own events would favour those that had more by chance, so each
// variance comes from all the sites together.
std::vector<Effect> plainRatios(const std::vector<PoolPart>& parts) {
  PoolPart all{.expected = 0};
  // Under a design: the variances of the parts' events, and their expected events.
  TwoSums designed;
  for (const PoolPart& part : parts) {
    if (!part.expected) continue;
    all.n += part.n;
    all.events += part.events;
    *all.expected += *part.expected;
    if (const Result<Estimate>& own = part.measures["oeRatio"]; own && !part.isSimple)
      designed +=
          {std::pow(own->se.value_or(0) * own->estimate * *part.expected, 2), *part.expected};
  }
  const double spread = all.events / *all.expected * (1 - all.events / all.n);
  return eachOf(parts, [&](const PoolPart& part) {
    const double expected = part.expected.value_or(0);

    const Result<Estimate>& own = part.measures["oeRatio"];
    return part.isSimple || !own
               ? Effect{part.events / expected, spread / expected}
               : Effect{own->estimate, designed.first / designed.second / expected};
  });
}

}  // namespace

Result<PooledMeasure> poolMeasure(const std::vector<PoolPart>& parts, std::string_view key,
                                  double alpha) {
  PooledMeasure pooled{.isPlain = key == "oeRatio" && areSmall(parts)};
  if (!pooled.isPlain && areSmall(parts))
    pooled.caution =
        "With so few events in each part, this figure is biased, and the conclusion does not use "
        "it.";
  const std::vector<Effect> ratios = pooled.isPlain ? plainRatios(parts) : std::vector<Effect>();
  std::vector<Effect> effects;
  Metric metric;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    Result<Estimate> measure = parts[k].measures[key];
    if (measure && pooled.isPlain)
      measure = Estimate{.estimate = ratios[k].value,
                         .se = std::sqrt(ratios[k].variance),
                         .metric = {.range = {0, HUGE_VAL}}};
    if (measure && !measure->byConstruction && isUsable(effectOf(*measure))) {
      metric = measure->metric;
      effects.push_back(effectOf(*measure));
      pooled.parts.push_back(
          {parts[k].name, estimateOf(measure->estimate, measure->se, metric, alpha, measure->df)});
    } else {
      pooled.leftOut.push_back(parts[k].name);
    }
  }
  if (effects.size() < 3) {
    return Unavailable{
        "Pooling takes three or more estimates with intervals." +
        (pooled.leftOut.empty() ? "" : " There is none for " + quotedList(pooled.leftOut) + ".")};
  }

  const RandomEffects fit = randomEffects(effects, alpha);
  const auto back = [&](double value) {
    return std::max(metric.range.lower, untransformed(value, poolingScale(metric)));
  };
  pooled.mean = {back(fit.mean), Interval{back(fit.interval.lower), back(fit.interval.upper)}};
  pooled.tau = fit.tau;
  pooled.prediction = {back(fit.prediction.lower), back(fit.prediction.upper)};
  pooled.heterogeneityP = fit.heterogeneityP;
  if (!std::isfinite(pooled.prediction.upper))
    return Unavailable{"The estimates are too far apart, or too unsure, to be pooled."};
  for (std::size_t index = 0; index < effects.size(); ++index)
    pooled.parts[index].weight = fit.weights[index];
  return pooled;
}

}  // namespace lackfit
