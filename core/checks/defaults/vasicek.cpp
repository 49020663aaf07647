#include "checks/defaults/default_tests.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace lackfit {

Portfolio::Portfolio(const std::vector<Exposure>& exposures, double correlation)
    : exposures_(exposures), correlation_(correlation) {
  for (const Exposure& one : exposures) n_ += one.n;
}

double Portfolio::riskAt(double x) const {
  const double shift = x * std::sqrt(correlation_);
  const double scale = 1 / std::sqrt(1 - correlation_);
  double sum = 0;
  for (const Exposure& one : exposures_) sum += one.n * normalBelow((one.probit + shift) * scale);
  return sum / n_;
}

// The chance of `count` or more, or else of fewer. In a large portfolio the integrand is nearly a
// step, so the trapezoid's nodes crowd round it, at x = centre + width × sinh(t).
double Portfolio::tail(double count, bool isUpper, double step) const {
  if (count <= 0 || count > n_) return (count <= 0) == isUpper ? 1 : 0;
  const double reach = step > fineStep ? 7 : 12;
  const auto gap = [&](double x) { return riskAt(x) - count / (n_ + 1); };
  const double centre = gap(-reach) >= 0 || gap(reach) <= 0 ? 0 : findRoot(gap, -reach, reach);
  const double rarer = std::min(count, n_ - count + 1);
  const double width = std::min(1.0, 0.3 * std::sqrt((1 - correlation_) / correlation_ / rarer));
  const double first = std::asinh((-reach - centre) / width);
  const auto nodes = static_cast<int>((std::asinh((reach - centre) / width) - first) / step);
  double sum = 0;
  for (int node = 0; node <= nodes; ++node) {
    const double t = first + node * step;
    const double x = centre + width * std::sinh(t);
    const double p = riskAt(x);
    // Far from the step, the binomial tail is 0 or 1.
    const double distance = (n_ * p - count) / (std::sqrt(std::max(rarer, n_ * p * (1 - p))) + 1);
    double chance = (distance > 0) == isUpper ? 1 : 0;
    if (std::abs(distance) < (step > fineStep ? 5 : 12))
      chance =
          isUpper ? betaBelow(p, count, n_ - count + 1) : betaBelow(1 - p, n_ - count + 1, count);
    sum += std::exp(-x * x / 2) * std::cosh(t) * chance;
  }
  return std::min(1.0, sum * width * step / std::sqrt(2 * std::numbers::pi));
}

double Portfolio::deviateOf(double defaults) const {
  const auto midChance = [&](bool isUpper) {
    return (tail(defaults, isUpper, fineStep) + tail(defaults + 1, isUpper, fineStep)) / 2;
  };
  const double below = midChance(false);
  return below < 0.99 ? normalQuantile(below) : -normalQuantile(midChance(true));
}

Interval Portfolio::range(double alpha) const {
  const auto quantile = [&](bool isUpper) {
    double low = -1;
    double high = n_;
    while (high - low > std::max(1.0, 1e-5 * high)) {
      const double middle = std::floor((low + high) / 2);
      const double chance = tail(middle + 1, isUpper, 3 * fineStep);
      ((chance >= alpha / 2) != isUpper ? high : low) = middle;
    }
    return high;
  };
  return {quantile(false), quantile(true)};
}

}  // namespace lackfit
