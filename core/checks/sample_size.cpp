#include "checks/sample_size.hpp"

#include <numbers>

#include "numeric/logistic.hpp"

namespace lackfit {
namespace {

Keyed<double> targetErrors(const Widths& widths, double critical) {
  Keyed<double> errors;
  errors["oeRatio"] = std::asinh(widths.oeRatio / 2) / critical;
  errors["slope"] = widths.slope / 2 / critical;
  errors["auc"] = widths.auc / 2 / critical;
  return errors;
}

struct NormalLogits {
  double prevalence = 0;
  double auc = 0;
  // The means of uᵏ p(1 − p), where u is the log-odds less its mean.
  std::array<double, 3> information{};
};

// By the midpoint rule.
NormalLogits integrated(double mean, double spread) {
  constexpr int steps = 3000;
  constexpr double width = 18.0 / steps;
  NormalLogits sums;
  double others = 0;
  for (int k = 0; k < steps; ++k) {
    const double z = -9 + (k + 0.5) * width;
    const double mass = width * std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi);
    const double u = spread * z;
    const double p = logistic(mean + u);
    sums.auc += mass * p * (others + mass * (1 - p) / 2);
    sums.prevalence += mass * p;
    others += mass * (1 - p);
    double term = mass * p * (1 - p);
    for (double& moment : sums.information) {
      moment += term;
      term *= u;
    }
  }
  sums.auc /= sums.prevalence * others;
  return sums;
}

}  // namespace

Keyed<double> rowsNeeded(const Measures& measures, double n, double alpha) {
  Keyed<double> rows;
  for (const auto& [key, target] : targetErrors({}, normalCritical(alpha))) {
    if (const Result<Estimate>& measure = measures[key]; measure && measure->se)
      rows[key] = std::ceil(n * std::pow(*measure->se / target, 2));
  }
  return rows;
}

StudyPlan::StudyPlan(double prevalence, double auc, double alpha)
    : prevalence_(prevalence),
      auc_(auc),
      critical_(normalCritical(alpha)),
      ratioVariance_((1 - prevalence) / prevalence) {
  const auto withSpread = [&](double spread) {
    const double reach = 12 + 5 * spread;
    return integrated(
        findRoot([&](double mean) { return integrated(mean, spread).prevalence - prevalence; },
                 -reach, reach),
        spread);
  };
  const auto [i0, i1, i2] =
      withSpread(findRoot([&](double spread) { return withSpread(spread).auc - auc; }, 1e-4, 30))
          .information;
  slopeVariance_ = i0 / (i0 * i2 - i1 * i1);
}

// Newcombe (2006).
double StudyPlan::aucError(double n) const {
  const double c = auc_;
  return std::sqrt(c * (1 - c) * (1 + (n / 2 - 1) * ((1 - c) / (2 - c) + c / (1 + c))) /
                   (n * n * prevalence_ * (1 - prevalence_)));
}

Keyed<double> StudyPlan::rowsFor(const Widths& widths) const {
  Keyed<double> errors = targetErrors(widths, critical_);
  Keyed<double> rows;
  rows["oeRatio"] = std::ceil(ratioVariance_ / std::pow(errors["oeRatio"], 2));
  rows["slope"] = std::ceil(slopeVariance_ / std::pow(errors["slope"], 2));
  const auto excess = [&](double logN) { return aucError(std::exp(logN)) - errors["auc"]; };
  rows["auc"] = excess(0) > 0 ? std::ceil(std::exp(findRoot(excess, 0, 50))) : 1;
  return rows;
}

Keyed<double> StudyPlan::widthsAt(double n) const {
  Keyed<double> widths;
  widths["oeRatio"] = 2 * std::sinh(std::min(30.0, critical_ * std::sqrt(ratioVariance_ / n)));
  widths["slope"] = 2 * critical_ * std::sqrt(slopeVariance_ / n);
  widths["auc"] = 2 * critical_ * aucError(n);
  return widths;
}

}  // namespace lackfit
