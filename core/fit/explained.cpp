#include "fit/figures.hpp"
#include "fit/fit.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {

std::optional<double> nullLogLik(const Design& design, const Outcomes& outcomes,
                                 const std::vector<double>& levelTotals) {
  if (design.matrix().offset) {
    ModelMatrix bare = interceptMatrix(design.rows());
    bare.offset = design.matrix().offset;
    const Maximum maximum = fitModel(Design(std::move(bare)), outcomes);
    return maximum.status == FitStatus::converged ? std::optional(maximum.logLik) : std::nullopt;
  }
  const double n = std::accumulate(levelTotals.begin(), levelTotals.end(), 0.0);
  double logLik = 0;
  for (const double total : levelTotals) logLik += devianceTerm(total, n);
  return logLik < 0 ? std::optional(logLik) : std::nullopt;
}

RSquared rSquared(double logLik, double nullLogLik, double n) {
  const double gain = std::max(0.0, logLik - nullLogLik);
  const double coxSnell = -std::expm1(-2 * gain / n);
  return {gain / -nullLogLik, coxSnell, coxSnell / -std::expm1(2 * nullLogLik / n)};
}

double shrinkage(double likelihoodRatio, double slopes) {
  return likelihoodRatio > slopes ? 1 - slopes / likelihoodRatio : 0;
}

}  // namespace lackfit
