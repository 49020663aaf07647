#include "inference/estimate.hpp"

#include "numeric/logistic.hpp"

namespace lackfit {
namespace {

// From the scale of its standard error to that on which it is pooled.
double stretchOf(const Estimate& estimate) {
  const Transform scale = poolingScale(estimate.metric);
  const double value = estimate.estimate;
  return scale == estimate.metric.scale ? 1
                                        : 1 / (value * (scale == Transform::logit ? 1 - value : 1));
}

}  // namespace

double transformed(double value, Transform transform) {
  if (transform == Transform::plain) return value;
  return transform == Transform::log ? std::log(value) : logitOf(value);
}

double untransformed(double value, Transform transform) {
  if (transform == Transform::plain) return value;
  return transform == Transform::log ? std::exp(value) : logistic(value);
}

Estimate estimateOf(double value, std::optional<double> se, const Metric& metric, double alpha,
                    std::optional<double> df) {
  if (!se) return {.estimate = value, .metric = metric};
  const double margin = *se * (df ? studentCritical(alpha, *df) : normalCritical(alpha));
  const auto endAt = [&](double distance) {
    return std::clamp(untransformed(transformed(value, metric.scale) + distance, metric.scale),
                      metric.range.lower, metric.range.upper);
  };
  return {value, Interval{endAt(-margin), endAt(margin)}, se, metric, df};
}

std::optional<double> pValueOf(const Estimate& estimate) {
  if (!estimate.se) return std::nullopt;
  const double z = transformed(estimate.estimate, estimate.metric.scale) / *estimate.se;
  return estimate.df ? studentP(z, *estimate.df) : normalP(z);
}

Estimate byRubin(const std::vector<Estimate>& copies, double alpha) {
  const auto m = static_cast<double>(copies.size());
  Estimate plain{.metric = copies[0].metric, .byConstruction = copies[0].byConstruction};
  Effect mean;
  double df = HUGE_VAL;
  for (const Estimate& copy : copies) {
    plain.estimate += copy.estimate / m;
    mean.value += copy.se ? effectOf(copy).value / m : NAN;
    mean.variance += effectOf(copy).variance / m;
    df = std::min(df, copy.df.value_or(df));
  }
  if (!std::isfinite(mean.value + mean.variance)) return plain;
  double between = 0;
  for (const Estimate& copy : copies)
    between += (1 + 1 / m) * std::pow(effectOf(copy).value - mean.value, 2) / (m - 1);
  // Rubin's df take each copy's variance as known, which with few clusters it is far from being.
  if (between > 1e-20 * mean.variance)
    df = std::min(df < 30 ? df : HUGE_VAL, (m - 1) * std::pow(1 + mean.variance / between, 2));
  const Transform scale = poolingScale(plain.metric);
  Estimate pooled =
      estimateOf(untransformed(mean.value, scale), std::sqrt(mean.variance + between),
                 {scale, plain.metric.range}, alpha, df < 1e7 ? std::optional(df) : std::nullopt);
  pooled.metric = plain.metric;
  pooled.byConstruction = plain.byConstruction;
  if (scale != plain.metric.scale) pooled.se = pooled.se.value_or(0) / stretchOf(pooled);
  return pooled;
}

Effect effectOf(const Estimate& estimate) {
  return {transformed(estimate.estimate, poolingScale(estimate.metric)),
          std::pow(estimate.se.value_or(0) * stretchOf(estimate), 2)};
}

}  // namespace lackfit
