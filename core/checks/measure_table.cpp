#include "checks/measure_table.hpp"

#include <algorithm>

#include "checks/calibration/auc.hpp"
#include "checks/calibration/recalibration.hpp"
#include "checks/calibration/scoring.hpp"

namespace lackfit {
namespace {

struct MeasureSpec {
  std::string_view key;
  unsigned needs = 0;
  // It has one of these.
  Result<Linearised> (*ofFits)(const Calibration&) = nullptr;
  Result<Linearised> (*ofRows)(const Evaluation&) = nullptr;
  Metric metric{};
  bool isPooled = false;
};

template <double CurveErrors::*Which>
Result<Linearised> curveError(const Calibration& fits) {
  const Result<CalibrationCurve>& curve = fits.curves.calibration;
  return curve ? Result<Linearised>(Linearised{curve->errors.*Which}) : curve.why();
}

Result<Linearised> iciBound(const Calibration& fits) {
  return fits.spline ? Result<Linearised>(Linearised{fits.spline->iciBound}) : fits.spline.why();
}

constexpr unsigned ofTotals = Need::risks | Need::binary | Need::rows;
constexpr unsigned ofRisks = ofTotals | Need::rowByRow;
constexpr Interval unit{0, 1};

// wasm/api/measure_table.ts has their names and explanations.
const std::vector<MeasureSpec>& measureTable() {
  static const std::vector<MeasureSpec> table{
      {"intercept", ofRisks, calibrationIntercept, nullptr, {}, true},
      {"slope", ofRisks, calibrationSlope, nullptr, {}, true},
      {"slopeIntercept", ofRisks, interceptOfSlope},
      {"oeRatio", ofTotals, nullptr, oeRatio, {Transform::log}, true},
      {"auc",
       ofRisks & ~Need::risks,
       nullptr,
       auc,
       {Transform::plain, unit, Transform::logit},
       true},
      {"brier", ofRisks, nullptr, brierScore, {Transform::log, unit}},
      {"scaledBrier", ofRisks, scaledBrier},
      {"logLoss",
       ofRisks,
       [](const Calibration& fits) { return logLoss(fits.rows, fits.logits); },
       nullptr,
       {Transform::log}},
      {"miscalibration", ofRisks, miscalibration},
      {"discrimination", ofRisks, discrimination},
      {"uncertainty", ofRisks, uncertainty},
      {"ici", ofRisks, curveError<&CurveErrors::ici>},
      {"e50", ofRisks, curveError<&CurveErrors::e50>},
      {"e90", ofRisks, curveError<&CurveErrors::e90>},
      {"emax", ofRisks, curveError<&CurveErrors::emax>},
      {"iciBound", ofRisks | Need::external, iciBound},
  };
  return table;
}

}  // namespace

Measures measuresOf(const Evaluation* rows, const Calibration* fits, const Facts& facts,
                    double alpha) {
  Measures measures;
  for (const MeasureSpec& spec : measureTable()) {
    const std::optional<Unavailable> why = facts.unmet(spec.needs);
    measures[spec.key] =
        why ? *why
            : estimateOf(spec.ofFits != nullptr ? spec.ofFits(*fits) : spec.ofRows(*rows),
                         spec.metric, rows->sampling.get(), rows->data.outcomes, alpha);
  }
  measures["ece"] = facts.unmet(ofTotals).value_or(Unavailable{});
  return measures;
}

Measures noMeasures(const Unavailable& why) {
  Measures measures = measuresOf(nullptr, nullptr, {}, 0);
  for (auto& [key, measure] : measures) measure = why;
  return measures;
}

Metric metricOf(std::string_view key) {
  const std::vector<MeasureSpec>& table = measureTable();
  const auto spec = std::find_if(table.begin(), table.end(),
                                 [&](const MeasureSpec& one) { return one.key == key; });
  return spec != table.end() ? spec->metric : Metric{};
}

Pooled pool(const std::vector<PoolPart>& parts, double alpha) {
  Pooled pooled;
  for (const MeasureSpec& spec : measureTable()) {
    if (spec.isPooled) pooled[spec.key] = poolMeasure(parts, spec.key, alpha);
  }
  return pooled;
}

}  // namespace lackfit
