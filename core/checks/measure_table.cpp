#include "checks/measure_table.hpp"

#include "checks/calibration/measures.hpp"
#include "checks/survival/survival.hpp"
#include "table/text.hpp"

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
  // With follow-up times it is this instead, which gives its own standard error.
  Result<Linearised> (*ofTimes)(const Evaluation&) = nullptr;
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
      {"oeRatio", ofTotals, nullptr, oeRatio, {Transform::log}, true, timedRatio},
      {.key = "observedRisk",
       .needs = Need::timed | Need::rows,
       .metric = {Transform::log, unit},
       .ofTimes = observedRisk},
      {.key = "coxSlope",
       .needs = ofRisks | Need::timed | Need::plainTimes,
       .ofTimes = [](const Evaluation& rows) { return coxSlope(*rows.cohort); }},
      {.key = "concordance",
       .needs = Need::timed | Need::plainTimes | Need::rows,
       .metric = {Transform::plain, unit, Transform::logit},
       .ofTimes = concordance},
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

Result<Estimate> measureOf(const MeasureSpec& spec, const Evaluation& rows, const Calibration* fits,
                           double alpha) {
  if (!rows.cohort || spec.ofTimes == nullptr)
    return estimateOf(spec.ofFits != nullptr ? spec.ofFits(*fits) : spec.ofRows(rows), spec.metric,
                      rows.sampling.get(), rows.data.outcomes, alpha);
  const Result<Linearised> figure = spec.ofTimes(rows);
  if (!figure) return figure.why();
  const double df = rows.cohort->df;
  return estimateOf(figure->value, df < 1 ? std::nullopt : figure->se, spec.metric, alpha, df);
}

}  // namespace

Measures measuresOf(const Evaluation* rows, const Calibration* fits, const Facts& facts,
                    double alpha, std::string_view only) {
  Measures measures;
  for (const MeasureSpec& spec : measureTable()) {
    if (!only.empty() && !isAmong(spec.key, only)) continue;
    const std::optional<Unavailable> why = facts.unmet(spec.needs);
    Result<Estimate>& measure = measures[spec.key];
    measure = why ? *why : measureOf(spec, *rows, fits, alpha);
    // The economy moves these two far more than chance does.
    if (measure && !facts.meets(Need::uncorrelated) && isAmong(spec.key, "intercept oeRatio"))
      measure = Estimate{.estimate = measure->estimate, .metric = spec.metric};
  }
  if (only.empty()) measures["ece"] = facts.unmet(ofTotals).value_or(Unavailable{});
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
  for (const MeasureSpec& spec : measureTable())
    if (spec.isPooled) pooled[spec.key] = poolMeasure(parts, spec.key, alpha);
  return pooled;
}

}  // namespace lackfit
