#include "inference/estimate.hpp"

#include <algorithm>

#include "numeric/logistic.hpp"

namespace lackfit {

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

Effect effectOf(const Estimate& estimate) {
  const double value = estimate.estimate;
  const Transform scale = poolingScale(estimate.metric);
  const double stretch = scale == estimate.metric.scale
                             ? 1
                             : 1 / (value * (scale == Transform::logit ? 1 - value : 1));
  return {transformed(value, scale), std::pow(estimate.se.value_or(0) * stretch, 2)};
}

}  // namespace lackfit
