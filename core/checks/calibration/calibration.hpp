#pragma once

#include "checks/calibration/curves.hpp"

namespace lackfit {

// What the plots draw, a few hundred points at any N.
struct Curves {
  Result<CalibrationCurve> calibration;
  Result<std::vector<Departure>> departures;
  std::vector<IsotonicStep> isotonic;
  Histogram histogram;
  Result<std::vector<RocPoint>> roc;
  Result<std::vector<DecisionPoint>> decision;
};

// The fits that a binary outcome's measures, curves and ungrouped tests share.
struct Calibration {
  const Evaluation& rows;
  const Blocks& blocks;
  Logits logits;
  // Of y on logit p.
  Result<Logits::Fit> line;
  std::vector<IsotonicStep> isotonic;
  Result<SplineCurve> spline;
  Curves curves;
};

Calibration calibrationOf(const Evaluation& rows, Smooth smooth, double alpha);

// It has only the histogram.
Curves noCurves(const Blocks& blocks, const Unavailable& why);

}  // namespace lackfit
