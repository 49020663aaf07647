#include "checks/calibration/calibration.hpp"

#include "base/progress.hpp"

namespace lackfit {

Calibration calibrationOf(const Evaluation& rows, Smooth smooth, double alpha) {
  const Blocks& blocks = rows.data.blocks;
  Calibration fits{rows, blocks, Logits(blocks)};
  fits.line = fits.logits.trend(polynomialModel(1), "slope");
  reportProgress(0.2);
  fits.isotonic = isotonicFit(blocks);
  const Result<SplineCurve>& spline = fits.spline = splineCurve(fits.logits, rows, alpha);
  reportProgress(0.6);
  const Histogram histogram = histogramOf(blocks);
  fits.curves = {
      .calibration = smooth == Smooth::lowess
                         ? lowessCurve(blocks)
                         : (spline ? Result<CalibrationCurve>(spline->curve) : spline.why()),
      .departures = spline ? Result<std::vector<Departure>>(spline->departures) : spline.why(),
      .isotonic = thinned(fits.isotonic, 400),
      .histogram = histogram,
      .roc = rocCurve(blocks),
      .decision = decisionCurve(blocks, histogram.top)};
  return fits;
}

Curves noCurves(const Blocks& blocks, const Unavailable& why) {
  return {why, why, {}, histogramOf(blocks), why, why};
}

}  // namespace lackfit
