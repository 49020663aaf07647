#include "calibration/recalibration.hpp"

#include "goodness/likelihood_ratio.hpp"

namespace lackfit {
namespace {

Result<Measure> coefficientOf(const Result<Logits::Fit>& fit, Index which, double alpha) {
  if (!fit) return fit.why();
  if (fit->maximum.status != FitStatus::converged) {
    return Unavailable{"The predictions are too near 0 and 1 for this to be estimated."};
  }
  const Vector weights = fit->design.toOriginal().row(which).transpose();
  return waldMeasure(weights.dot(fit->maximum.estimate),
                     std::sqrt(covarianceOf(fit->maximum, weights)(0, 0)), alpha);
}

ModelMatrix shiftModel(const Numbers& x) {
  ModelMatrix matrix = interceptMatrix(x->size());
  matrix.offset = x;
  return matrix;
}

}  // namespace

Recalibration recalibration(const Logits& logits, const Result<Logits::Fit>& line, double alpha) {
  return {.intercept = coefficientOf(logits.fit(shiftModel), 0, alpha),
          .slope = coefficientOf(line, 1, alpha),
          .slopeIntercept = coefficientOf(line, 0, alpha),
          .test = line ? Result<Test>(likelihoodRatio(logits.logLik(), line->maximum.logLik, 2))
                       : line.why()};
}

}  // namespace lackfit
