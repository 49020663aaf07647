#pragma once

#include <span>

#include "checks/calibration/logits.hpp"
#include "scores/evaluation.hpp"
#include "scores/scored.hpp"

namespace lackfit {

// What the plots of a binary outcome draw.

// curve.cpp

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

// spline_curve.cpp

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

// lowess.cpp

// Cleveland's (1979) local line through y against p, with R's settings: each fit takes in the
// nearest two thirds of the rows, fits are made about 1 % of the range apart and joined by lines,
// and there are no robustness steps. It may leave [0, 1].
Result<CalibrationCurve> lowessCurve(const Blocks& blocks);

// isotonic.cpp

struct IsotonicStep {
  double from = 0;
  double to = 0;
  double trials = 0;
  double events = 0;
};

// The rising step function nearest the outcomes, by pooling adjacent violators (Ayer et al. 1955).
std::vector<IsotonicStep> isotonicFit(const Blocks& blocks);

// Neighbours pooled until at most so many steps are left.
std::vector<IsotonicStep> thinned(const std::vector<IsotonicStep>& steps, std::size_t most);

// histogram.cpp

struct HistogramBin {
  double from = 0;
  double to = 0;
  double events = 0;
  double nonEvents = 0;
};

// The spread of the predictions for each outcome.
struct Histogram {
  double lowest = 0;
  double highest = 0;
  // A round end for an axis that holds 99.5 % of the rows.
  double top = 1;
  // From 0 to `top`. The last also takes whatever lies above.
  std::vector<HistogramBin> bins;
};

Histogram histogramOf(const Blocks& blocks);

// roc.cpp

// Rows with p at or above the threshold are called events.
struct RocPoint {
  double threshold = 0;
  double falsePositiveRate = 0;
  double truePositiveRate = 0;
};

// From (0, 0) to (1, 1): every corner, or a few hundred spread over both axes.
Result<std::vector<RocPoint>> rocCurve(const Blocks& blocks);

// decision.cpp

// Net benefit (Vickers and Elkin 2006), TP/N − FP/N × t/(1 − t): of treating where p ≥ t, and of
// treating all.
struct DecisionPoint {
  double threshold = 0;
  double model = 0;
  double all = 0;
};

// At 99 thresholds between 0 and `top`.
Result<std::vector<DecisionPoint>> decisionCurve(const Blocks& blocks, double top);

// In events: each false positive costs the odds of the threshold.
inline double netBenefit(double truePositives, double falsePositives, double threshold) {
  return truePositives - (falsePositives > 0 ? falsePositives * threshold / (1 - threshold) : 0);
}

// classification.cpp

// The rows whose prediction is at or above a threshold are called positive.
struct Classification {
  double threshold = 0;
  double truePositives = 0;
  double falsePositives = 0;
  double falseNegatives = 0;
  double trueNegatives = 0;
  double netBenefit = 0;
  // That of calling every row positive.
  double netBenefitOfAll = 0;
  Result<Estimate> sensitivity;
  Result<Estimate> specificity;
  Result<Estimate> ppv;
  Result<Estimate> npv;
};

// Independent rows get Clopper–Pearson intervals, and others those of the logit.
Classification classify(const Evaluation& rows, double threshold, double alpha);

// binned_residuals.cpp

// Gelman and Hill (2007, section 5.6): the mean of y − p in bins of about equal size.
struct BinnedResiduals {
  struct Bin {
    // The bin's mean, unless it is the level of a category.
    double x = 0;
    std::optional<std::string> level{};
    double n = 0;
    double residual = 0;
    // Σv, the variance of n × residual under the model.
    double variance = 0;
    // What chance gives at most, but for a share alpha of the bins.
    double bound = 0;
  };
  // Absent for the prediction itself.
  std::optional<std::string> against;
  std::vector<Bin> bins;
};

std::vector<BinnedResiduals> withBounds(std::vector<BinnedResiduals> panels, double alpha);

BinnedResiduals residualsByPrediction(const Blocks& blocks);
std::vector<BinnedResiduals> residualsBy(const std::vector<Variable>& predictors,
                                         const Scored& data);

}  // namespace lackfit
