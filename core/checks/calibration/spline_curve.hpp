#pragma once

#include "checks/calibration/curve.hpp"
#include "checks/calibration/logits.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {

// A stretch of predictions over which the band leaves the diagonal.
struct Departure {
  double from = 0;
  double to = 0;
  bool fromLowest = false;
  bool toHighest = false;
  bool tooHigh = false;
  // The means of p, of the curve and of y over the rows in the stretch, and their share of all.
  double predicted = 0;
  double observed = 0;
  double rate = 0;
  double share = 0;
};

struct SplineCurve {
  CalibrationCurve curve;
  std::vector<Departure> departures;
  // The mean distance from a prediction to the further edge of the band.
  double iciBound = 0;
};

// The logistic regression of y on a restricted cubic spline of logit p with four knots, and its
// pointwise Wald band.
Result<SplineCurve> splineCurve(const Logits& logits, const Evaluation& rows, double alpha);

// That curve alone, at these logits.
Result<std::vector<double>> splineAt(const Logits& logits, const Numbers& grid);

}  // namespace lackfit
