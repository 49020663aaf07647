#include "checks/search/candidates.hpp"
#include "session/write_parts.hpp"

namespace lackfit {
namespace {

Json pointJson(const FaultPlot::Point& point) {
  const Totals& totals = point.totals;
  Object object;
  if (point.level) {
    object.set("x", *point.level);
  } else {
    object.set("x", point.mean).set("from", point.from).set("to", point.to);
  }
  return object.set("n", totals.trials)
      .set("events", totals.events)
      .set("predicted", totals.expected / totals.trials)
      .set("observed", totals.events / totals.trials)
      .interval(point.interval);
}

Json plotJson(const FaultPlot& plot) {
  const auto seriesJson = [](const FaultPlot::Series& series) -> Json {
    return Object().set("label", series.label).set("points", arrayOf(series.points, pointJson));
  };
  return Object()
      .set("against", plot.against ? Json(*plot.against) : Json())
      .set("by", plot.by)
      .set("series", arrayOf(plot.series, seriesJson));
}

Json kindJson(FaultKind kind) {
  constexpr std::array<std::string_view, 8> kinds{
      "bend", "interaction", "link", "recalibration", "effect", "level", "pocket", "drift"};
  return nameIn(kinds, kind);
}

Json claimJson(const Claim& claim) {
  constexpr std::array<std::string_view, 19> kinds{
      "finding", "total",         "slope",         "intercept",  "departure",
      "group",   "subgroup",      "place",         "contrast",   "term",
      "cell",    "small-gap",     "wide-gap",      "few-events", "holds-overall",
      "late",    "default-level", "default-shape", "noise"};
  return FIELDS(claim, at, within, outcome)
      .set("kind", nameIn(kinds, claim.kind))
      .unlessFalse("hint", claim.isHint);
}

Json ratioJson(const FaultPlot::Point& point) {
  const double predicted = point.totals.expected / point.totals.trials;
  if (!(predicted > 0)) return jsonOf(Unavailable{"No events are expected."});
  return Object()
      .set("estimate", point.totals.events / point.totals.expected)
      .interval(Interval{point.interval.lower / predicted, point.interval.upper / predicted});
}

Object setObject(const FaultPlot::Point& point) {
  Object object;
  object.set("n", point.totals.trials)
      .set("observed", point.totals.events)
      .set("expected", point.totals.expected)
      .set("oeRatio", ratioJson(point));
  return object;
}

Json conditionJson(const Condition& condition) {
  const auto [relation, value] = comparisonOf(condition);
  return Object().set("relation", relation).set("value", value);
}

void addSet(Object& object, const SearchFinding& finding) {
  const Candidate& candidate = finding.candidate;
  constexpr std::array<std::string_view, 4> shapes{"trend", "step", "period", "season"};
  object.unlessEmpty("foreign", candidate.foreign);
  if (candidate.drift) object.set("shape", nameIn(shapes, *candidate.drift));
  if (!isSet(candidate)) return;
  object.set("inside", setObject(finding.sides[0])).set("outside", setObject(finding.sides[1]));
  if (const Condition& run = candidate.conditions[0]; candidate.drift) {
    object.set("since", run.bins->labels[run.first]);
    return;
  }
  object.set("where", whereOf(candidate))
      .set("conditions", arrayOf(candidate.conditions, conditionJson));
}

Json findingJson(const SearchFinding& finding) {
  const Candidate& candidate = finding.candidate;
  Object object;
  object.set("kind", kindJson(candidate.kind))
      .set("columns", candidate.columns)
      .unlessEmpty("term", candidate.term)
      .set("mended", finding.mended);
  addSet(object, finding);
  if (candidate.outcome) object.set("level", candidate.outcomeLevel);
  if (candidate.kind == FaultKind::level)
    object.set("level", candidate.along[0].factor->levels[candidate.level]);
  return object.set("statistic", finding.statistic)
      .set("df", finding.df)
      .set("p", finding.p)
      .set("hint", finding.isHint)
      .set("claims", arrayOf(finding.claims, claimJson))
      .set("remedies", arrayOf(finding.remedies, remedyJson))
      .set("plot", plotJson(finding.plot));
}

Json searchJson(const SearchReport& search) {
  const auto skippedJson = [](const SkippedColumn& one) -> Json {
    return Object().set("column", one.column).set("reason", one.reason);
  };
  const auto setJson = [](const ColumnSet& one) -> Json {
    return setObject(one.point).set("column", one.column).set("level", one.point.level);
  };
  Object object;
  object.set("checked", search.checked).set("kinds", arrayOf(search.kinds, kindJson));
  if (search.tolerance > 0) object.set("tolerance", search.tolerance);
  if (search.unchecked > 0) object.set("unchecked", search.unchecked);
  if (!search.columns.empty() || !search.skipped.empty()) {
    object.set("columns", search.columns)
        .set("skipped", arrayOf(search.skipped, skippedJson))
        .set("sets", arrayOf(search.sets, setJson));
  }
  return object.set("findings", arrayOf(search.findings, findingJson));
}

Object correctedObject(const Corrected& figure) { return FIELDS(figure, apparent, corrected); }

Json validationJson(const ValidationReport& validation) {
  const auto curveJson = [](const ValidationReport::Point& point) -> Json {
    return correctedObject(point.observed).set("predicted", point.predicted);
  };
  return FIELDS(validation, runs, failed, penalised, instability)
      .set("auc", correctedObject(validation.auc))
      .set("brier", correctedObject(validation.brier))
      .set("intercept", correctedObject(validation.intercept))
      .set("slope", correctedObject(validation.slope))
      .set("curve", arrayOf(validation.curve, curveJson))
      .unlessEmpty("caution", validation.caution);
}

Json classificationJson(const Classification& table) {
  return FIELDS(table, threshold, truePositives, falsePositives, falseNegatives, trueNegatives,
                netBenefit, netBenefitOfAll)
      .set("sensitivity", resultOf(table.sensitivity, measureJson))
      .set("specificity", resultOf(table.specificity, measureJson))
      .set("ppv", resultOf(table.ppv, measureJson))
      .set("npv", resultOf(table.npv, measureJson));
}

Json rSquaredJson(const RSquared& figures) {
  return FIELDS(figures, mcFadden, coxSnell, nagelkerke, tjur);
}

Json verdictJson(const Verdict& verdict) {
  return Object()
      .set("finding", nameIn(findingNames, verdict.finding))
      .set("reason", verdict.reason)
      .set("claims", arrayOf(verdict.claims, claimJson))
      .set("notes", verdict.notes)
      .set("offers", verdict.offers);
}

}  // namespace

void addFindings(Object& object, const ModelReport& model, double alpha) {
  object.set("verdict", verdictJson(model.verdict))
      .set("search", resultOf(model.search, searchJson));
  if (model.validation) object.set("validation", resultOf(*model.validation, validationJson));
  if (model.thresholds) object.set("thresholds", resultsOf(*model.thresholds, classificationJson));
  if (model.pooled) object.set("pooled", pooledJson(*model.pooled, alpha));
}

void addExplained(Object& fit, const Explained& explained) {
  fit.set("omnibus", resultOf(explained.omnibus, testObject))
      .set("shrinkage", resultOf(explained.shrinkage, [](double slope) { return Json(slope); }))
      .set("rSquared", resultOf(explained.rSquared, rSquaredJson));
}

}  // namespace lackfit
