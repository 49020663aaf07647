#include "calibration/calibration.hpp"

#include "base/progress.hpp"
#include "calibration/lowess.hpp"
#include "calibration/spiegelhalter.hpp"

namespace lackfit {
namespace {

Curves curvesOf(const Blocks& blocks, const Result<SplineCurve>& spline,
                const std::vector<IsotonicStep>& isotonic, const CalibrationRequest& request) {
  const Histogram histogram = histogramOf(blocks);
  return {.calibration = request.smooth == Smooth::lowess
                             ? lowessCurve(blocks)
                             : (spline ? Result<CalibrationCurve>(spline->curve) : spline.why()),
          .departures = spline ? Result<std::vector<Departure>>(spline->departures) : spline.why(),
          .isotonic = thinned(isotonic, 400),
          .histogram = histogram,
          .roc = rocCurve(blocks),
          .decision = decisionCurve(blocks, histogram.top)};
}

void addCurveErrors(Calibration& result) {
  const Result<CalibrationCurve>& curve = result.curves.calibration;
  const auto errorAt = [&](double CurveErrors::*which) {
    return curve ? Result<Measure>(Measure{curve->errors.*which}) : curve.why();
  };
  result.measures.ici = errorAt(&CurveErrors::ici);
  result.measures.e50 = errorAt(&CurveErrors::e50);
  result.measures.e90 = errorAt(&CurveErrors::e90);
  result.measures.emax = errorAt(&CurveErrors::emax);
}

void addScores(const Blocks& blocks, const Logits& logits,
               const std::vector<IsotonicStep>& isotonic, double alpha, Calibration& result) {
  const BrierScore score = brierScore(blocks, isotonic, alpha);
  Measures& measures = result.measures;
  measures.brier = score.brier;
  measures.scaledBrier = score.scaled;
  measures.miscalibration = score.miscalibration;
  measures.discrimination = score.discrimination;
  measures.uncertainty = score.uncertainty;
  measures.logLoss = logLoss(blocks, logits, alpha);
  measures.oeRatio = oeRatio(blocks.all(), alpha);
  measures.auc = auc(blocks, alpha);
}

}  // namespace

Calibration calibrationOf(const Blocks& blocks, const CalibrationRequest& request) {
  const Stage stage("calibrating");
  const Unavailable ownRows =
      inapplicable("It is for predictions from a model that was not fitted on these rows.");
  Calibration result{.spiegelhalter = ownRows, .recalibration = ownRows};
  const Logits logits(blocks);
  const Result<Logits::Fit> line = logits.trend(polynomialModel(1), "slope");
  const Recalibration refit = recalibration(logits, line, request.alpha);
  result.measures.intercept = refit.intercept;
  result.measures.slope = refit.slope;
  result.measures.slopeIntercept = refit.slopeIntercept;
  reportProgress(0.3);
  result.belt = belt(logits, line, request.sample);
  if (request.sample == SampleKind::external) {
    result.recalibration = refit.test;
    result.spiegelhalter = spiegelhalter(blocks);
  }
  reportProgress(0.5);
  const std::vector<IsotonicStep> isotonic = isotonicFit(blocks);
  const Result<SplineCurve> spline = splineCurve(logits, request.alpha);
  result.curves = curvesOf(blocks, spline, isotonic, request);
  result.measures.iciBound = ownRows;
  if (request.sample == SampleKind::external) {
    result.measures.iciBound = spline ? Result<Measure>(Measure{spline->iciBound}) : spline.why();
  }
  addCurveErrors(result);
  reportProgress(0.85);
  addScores(blocks, logits, isotonic, request.alpha, result);
  return result;
}

Curves curvesOf(const Blocks& blocks, const CalibrationRequest& request) {
  const Stage stage("calibrating");
  return curvesOf(blocks, splineCurve(Logits(blocks), request.alpha), isotonicFit(blocks), request);
}

Measures noMeasures(const Unavailable& why) {
  Measures measures;
  for (const auto& [key, member] : measureKeys) measures.*member = why;
  return measures;
}

Calibration noCalibration(const Blocks& blocks, const Unavailable& why) {
  return {noMeasures(why), {why, why, {}, histogramOf(blocks), why, why}, why, why, why};
}

}  // namespace lackfit
