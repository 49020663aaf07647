#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "base/keyed.hpp"
#include "base/refusal.hpp"
#include "numeric/distributions.hpp"

namespace lackfit {

enum class Transform { plain, log, logit };

double transformed(double value, Transform transform);
double untransformed(double value, Transform transform);

// What a figure says of itself.
struct Metric {
  // The scale of its standard error and its interval, which is then cut to the `range`.
  Transform scale = Transform::plain;
  Interval range{-HUGE_VAL, HUGE_VAL};
  // The scale on which it is about normal between sites or imputations, if that is another.
  std::optional<Transform> pooledOn{};
};

struct Estimate {
  double estimate = 0;
  std::optional<Interval> interval{};
  std::optional<double> se{};
  Metric metric{};
  // With it, the interval takes Student's t.
  std::optional<double> df{};
  // The fit forces this value on its own rows, so it is no evidence.
  bool byConstruction = false;
};

using Measures = Keyed<Result<Estimate>>;

// With its interval, if it has a standard error.
Estimate estimateOf(double value, std::optional<double> se, const Metric& metric, double alpha,
                    std::optional<double> df = {});

// Two-sided, of the value 0 on its scale.
std::optional<double> pValueOf(const Estimate& estimate);

// One site's or one copy's figure, on a scale where it is about normal.
struct Effect {
  double value = 0;
  double variance = 0;
};

inline Transform poolingScale(const Metric& metric) {
  return metric.pooledOn.value_or(metric.scale);
}
Effect effectOf(const Estimate& estimate);

// Rubin's (1987) rules, over two or more imputed copies. What has no standard error is averaged.
// Under a design with few clusters, the df are no more than one copy's.
Estimate byRubin(const std::vector<Estimate>& copies, double alpha);

inline Unavailable onlyOneOutcome() {
  return {"Every row has the same outcome, and this needs both events and non-events."};
}

}  // namespace lackfit
