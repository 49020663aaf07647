#include "fit/fit.hpp"

#include "base/progress.hpp"

namespace lackfit {
namespace {

Likelihood likelihoodOf(const Design& design, const Outcomes& outcomes, std::size_t stride) {
  return [&design, &outcomes, stride](const Vector& parameters) {
    if (outcomes.family != Family::binary)
      return multilevelDerivatives(design, outcomes, parameters, stride);
    return binaryDerivatives(design, spanOf(outcomes.trials), *outcomes.counts[0], parameters,
                             stride);
  };
}

// Empty where the gradient alone would save nothing.
Gradient gradientOf(const Design& design, const Outcomes& outcomes) {
  if (outcomes.family != Family::binary || design.rank() < 6) return {};
  return [&](const Vector& at) {
    return binaryScore(design, spanOf(outcomes.trials), *outcomes.counts[0], at);
  };
}

std::optional<Vector> estimateFromFewRows(const Design& design, const Outcomes& outcomes,
                                          const Vector& start) {
  constexpr std::size_t stride = 16;
  if (design.rows() < stride * (1000 + 50 * static_cast<std::size_t>(start.size())))
    return std::nullopt;
  const Stage silent("fitting");
  const Maximum rough = maximize(likelihoodOf(design, outcomes, stride), start, 1e-2);
  if (rough.status != FitStatus::converged) return std::nullopt;
  const Vector estimate = rough.estimate + rough.step;
  const Gradient gradient = gradientOf(design, outcomes);
  if (!gradient) return estimate;
  // A step on all the rows, with the curvature of the few.
  const Vector step = product(rough.covariance, gradient(estimate)) / stride;
  return step.cwiseAbs().maxCoeff() < 0.5 ? Vector(estimate + step) : estimate;
}

}  // namespace

std::size_t parametersOf(const Design& design, const Outcomes& outcomes) {
  return outcomes.family == Family::binary ? design.rank() : multilevelParameters(design, outcomes);
}

Maximum fitModel(const Design& design, const Outcomes& outcomes, const std::optional<Vector>& start,
                 double tolerance) {
  const Likelihood likelihood = likelihoodOf(design, outcomes, 1);
  const Vector plain = outcomes.family == Family::binary
                           ? binaryStart(design, spanOf(outcomes.trials), *outcomes.counts[0])
                           : multilevelStart(design, outcomes);
  if (const std::optional<Vector> near =
          start ? start : estimateFromFewRows(design, outcomes, plain)) {
    Maximum maximum = maximize(likelihood, *near, tolerance, gradientOf(design, outcomes));
    if (maximum.status != FitStatus::notConverged) return maximum;
  }
  return maximize(likelihood, plain, tolerance);
}

std::vector<Numbers> probabilitiesOf(const Design& design, const Outcomes& outcomes,
                                     const Vector& estimate) {
  if (outcomes.family != Family::binary) return multilevelProbabilities(design, outcomes, estimate);
  return {shared(binaryProbabilities(design, estimate))};
}

}  // namespace lackfit
