#include "inference/pooling.hpp"

#include <algorithm>

namespace lackfit {
namespace {

// The weighted mean at one tau², with weights 1 / (variance + tau²).
struct Weighing {
  double weight = 0;
  double mean = 0;
  // The weighted sum of squares about the mean.
  double squares = 0;
  // Twice the restricted log likelihood, and its derivative by tau².
  double logLik = 0;
  double score = 0;
};

Weighing weigh(const std::vector<Effect>& effects, double tauSquared) {
  Weighing sums;
  for (const auto& [value, variance] : effects) {
    sums.weight += 1 / (variance + tauSquared);
    sums.mean += value / (variance + tauSquared);
  }
  sums.mean /= sums.weight;
  for (const auto& [value, variance] : effects) {
    const double weight = 1 / (variance + tauSquared);
    const double square = weight * (value - sums.mean) * (value - sums.mean);
    sums.squares += square;
    sums.logLik += std::log(weight) - square;
    sums.score += weight * (square - 1 + weight / sums.weight);
  }
  sums.logLik -= std::log(sums.weight);
  return sums;
}

// The likelihood can have several peaks where the variances are very unequal, so each is found on
// a geometric grid, and the highest is taken.
double restrictedTauSquared(const std::vector<Effect>& effects) {
  constexpr int steps = 200;
  const Weighing atZero = weigh(effects, 0);
  const double lowest = 0.01 / atZero.weight;
  double beyondEveryPeak = 0;
  for (const auto& [value, variance] : effects)
    beyondEveryPeak = std::max(beyondEveryPeak, 16 * (std::pow(value - atZero.mean, 2) + variance));
  const auto score = [&](double tauSquared) { return weigh(effects, tauSquared).score; };

  double best = 0;
  double from = 0;
  for (int step = 0; step <= steps; ++step) {
    const double to =
        lowest * std::pow(beyondEveryPeak / lowest, static_cast<double>(step) / steps);
    if (score(from) > 0 && score(to) <= 0) {
      const double peak = findRoot(score, from, to);
      if (weigh(effects, peak).logLik > weigh(effects, best).logLik) best = peak;
    }
    from = to;
  }
  return best;
}

}  // namespace

RandomEffects randomEffects(const std::vector<Effect>& effects, double alpha) {
  const auto count = static_cast<double>(effects.size());
  const double tauSquared = restrictedTauSquared(effects);
  const Weighing sums = weigh(effects, tauSquared);
  // Sites that happen to agree closely must not make the mean surer than their own errors allow.
  const double variance = std::max(1.0, sums.squares / (count - 1)) / sums.weight;
  const auto around = [&](double df, double spread) {
    const double margin = studentCritical(alpha, df) * std::sqrt(spread);
    return Interval{sums.mean - margin, sums.mean + margin};
  };
  RandomEffects result{.mean = sums.mean,
                       .interval = around(count - 1, variance),
                       .tau = std::sqrt(tauSquared),
                       .prediction = around(count - 2, tauSquared + variance),
                       .heterogeneityP = chiSquaredTail(weigh(effects, 0).squares, count - 1)};
  for (const Effect& effect : effects)
    result.weights.push_back(1 / (effect.variance + tauSquared) / sums.weight);
  return result;
}

}  // namespace lackfit
