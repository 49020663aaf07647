#pragma once

#include <span>

#include "inference/estimate.hpp"

namespace lackfit {

enum class Smooth { spline, lowess };

struct CurvePoint {
  double predicted = 0;
  double observed = 0;
  std::optional<Interval> band{};
};

// How far a curve lies from the diagonal, over the rows (Austin and Steyerberg 2019).
struct CurveErrors {
  double ici = 0;
  double e50 = 0;
  double e90 = 0;
  double emax = 0;
};

struct CalibrationCurve {
  Smooth smooth = Smooth::spline;
  std::vector<CurvePoint> points;
  CurveErrors errors;
};

// `fitted` is the curve at each p, and is used up.
CurveErrors errorsOf(std::span<const double> p, std::vector<double> fitted,
                     std::span<const double> trials);

}  // namespace lackfit
