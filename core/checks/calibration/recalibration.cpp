#include "checks/calibration/measures.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {
namespace {

// `fit` is of an intercept, and of a slope unless that is held at 1.
Result<Linearised> coefficientOf(const Result<Logits::Fit>& fit, Index which,
                                 const Evaluation& rows) {
  if (!fit) return fit.why();
  if (fit->maximum.status != FitStatus::converged)
    return Unavailable{"The predictions are too near 0 and 1 for this to be estimated."};
  const Matrix toOriginal = fit->design.toOriginal();
  const Vector line = product(toOriginal, fit->maximum.estimate);
  const Vector lever = covarianceOf(fit->maximum, toOriginal.transpose()).col(which);
  const auto psi = [&rows, intercept = line[0], slope = line.size() > 1 ? line[1] : 1,
                    flat = lever[0], rising = line.size() > 1 ? lever[1] : 0](
                       RowRange range, Strip& ofEvent, Strip& ofOther) {
    Strip room;
    Strip fitted;
    const StripView logits = viewStrip(*logitsOfRows(rows), range, room);
    for (std::size_t i = 0; i < tileRows; ++i) fitted[i] = intercept + slope * logits[i];
    logistic(fitted, fitted);
    for (std::size_t i = 0; i < range.count; ++i) {
      const double pull =
          isUncertain((*rows.data.scores)[range.first + i]) ? flat + rising * logits[i] : 0;
      ofEvent[i] = pull * (1 - fitted[i]);
      ofOther[i] = -pull * fitted[i];
    }
  };
  return Linearised{line[which], psi, std::sqrt(lever[which])};
}

ModelMatrix shiftModel(const Numbers& x) {
  ModelMatrix matrix = interceptMatrix(x->size());
  matrix.offset = x;
  return matrix;
}

}  // namespace

Result<Linearised> calibrationIntercept(const Calibration& fits) {
  return coefficientOf(fits.logits.fit(shiftModel), 0, fits.rows);
}
Result<Linearised> calibrationSlope(const Calibration& fits) {
  return coefficientOf(fits.line, 1, fits.rows);
}
Result<Linearised> interceptOfSlope(const Calibration& fits) {
  return coefficientOf(fits.line, 0, fits.rows);
}

Result<Test> recalibrationTest(const Calibration& fits) {
  if (!fits.line) return fits.line.why();
  return likelihoodRatio(fits.logits.logLik(), fits.line->maximum.logLik, 2);
}

}  // namespace lackfit
