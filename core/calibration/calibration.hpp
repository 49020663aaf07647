#pragma once

#include "calibration/auc.hpp"
#include "calibration/belt.hpp"
#include "calibration/decision.hpp"
#include "calibration/histogram.hpp"
#include "calibration/recalibration.hpp"
#include "calibration/roc.hpp"
#include "calibration/scoring.hpp"
#include "calibration/spline_curve.hpp"

namespace lackfit {

struct Measures {
  Result<Measure> intercept;
  Result<Measure> slope;
  Result<Measure> slopeIntercept;
  Result<Measure> oeRatio;
  Result<Measure> auc;
  Result<Measure> brier;
  Result<Measure> scaledBrier;
  Result<Measure> logLoss;
  Result<Measure> miscalibration;
  Result<Measure> discrimination;
  Result<Measure> uncertainty;
  Result<Measure> ici;
  Result<Measure> e50;
  Result<Measure> e90;
  Result<Measure> emax;
  Result<Measure> iciBound;
  Result<Measure> ece;
};

constexpr std::array<std::pair<const char*, Result<Measure> Measures::*>, 17> measureKeys{{
    {"intercept", &Measures::intercept},
    {"slope", &Measures::slope},
    {"slopeIntercept", &Measures::slopeIntercept},
    {"oeRatio", &Measures::oeRatio},
    {"auc", &Measures::auc},
    {"brier", &Measures::brier},
    {"scaledBrier", &Measures::scaledBrier},
    {"logLoss", &Measures::logLoss},
    {"miscalibration", &Measures::miscalibration},
    {"discrimination", &Measures::discrimination},
    {"uncertainty", &Measures::uncertainty},
    {"ici", &Measures::ici},
    {"e50", &Measures::e50},
    {"e90", &Measures::e90},
    {"emax", &Measures::emax},
    {"iciBound", &Measures::iciBound},
    {"ece", &Measures::ece},
}};

// What the plots draw, a few hundred points at any N.
struct Curves {
  Result<CalibrationCurve> calibration;
  Result<std::vector<Departure>> departures;
  std::vector<IsotonicStep> isotonic;
  Histogram histogram;
  Result<std::vector<RocPoint>> roc;
  Result<std::vector<DecisionPoint>> decision;
};

struct CalibrationRequest {
  SampleKind sample = SampleKind::development;
  Smooth smooth = Smooth::spline;
  double alpha = 0.05;
  bool operator==(const CalibrationRequest&) const = default;
};

// All that a binary outcome's blocks tell without being grouped.
struct Calibration {
  Measures measures;
  Curves curves;
  Result<Test> spiegelhalter;
  Result<Test> recalibration;
  Result<BeltTest> belt;
};

Calibration calibrationOf(const Blocks& blocks, const CalibrationRequest& request);

Curves curvesOf(const Blocks& blocks, const CalibrationRequest& request);

Measures noMeasures(const Unavailable& why);
// It has only the histogram.
Calibration noCalibration(const Blocks& blocks, const Unavailable& why);

}  // namespace lackfit
