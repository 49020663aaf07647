#include "session/write_parts.hpp"

namespace lackfit {
namespace {

Json coefficientJson(const Coefficient& coefficient) {
  Object object = FIELDS(coefficient, term, level, estimate, se, z, p);
  if (coefficient.isIntercept) return object;
  const Interval odds{std::exp(coefficient.interval.lower), std::exp(coefficient.interval.upper)};
  return object.set("oddsRatio",
                    Object().set("estimate", std::exp(coefficient.estimate)).interval(odds));
}

Json fitJson(const FitReport& fit) {
  constexpr std::array<std::string_view, 3> statuses{"converged", "separation", "not-converged"};
  Object object;
  object.unlessFalse("firth", fit.estimator.isPenalised()).unlessEmpty("separated", fit.separated);
  addExplained(object, fit.explained);
  return object.set("logLik", fit.logLik)
      .set("aic", fit.aic)
      .set("parameters", fit.parameters)
      .set("patterns", fit.patterns)
      .set("status", nameIn(statuses, fit.status))
      .set("coefficients", arrayOf(fit.coefficients, coefficientJson))
      .set("aliased", fit.aliased);
}

Json regroupedJson(const Regrouping& regrouping) {
  if (!regrouping.test) return jsonOf(regrouping.test.why());
  return testObject(*regrouping.test).set("formed", regrouping.formed);
}

Json residualsJson(const BinnedResiduals& residuals) {
  const auto binJson = [](const BinnedResiduals::Bin& bin) -> Json {
    return Object()
        .set("x", bin.level ? Json(*bin.level) : Json(bin.x))
        .set("n", bin.n)
        .set("residual", bin.residual)
        .set("bound", bin.bound);
  };
  return Object()
      .set("against", residuals.against ? Json(*residuals.against) : Json())
      .set("bins", arrayOf(residuals.bins, binJson));
}

void addDiagnostics(Object& object, const ModelReport& model) {
  const auto byRuleJson = [](const Regrouping& one) -> Json {
    return Object().set("rule", nameOf(one.rule)).set("test", regroupedJson(one));
  };
  const auto byGroupsJson = [](const Regrouping& one) -> Json {
    return Object().set("groups", one.asked).set("test", regroupedJson(one));
  };
  const auto pointJson = [](const RowInfluence& row) {
    return FIELDS(row, predicted, leverage, cook, pearson);
  };
  const auto rowJson = [](const RowInfluence& row) {
    return FIELDS(row, predicted, leverage, cook, pearson, deviance, line);
  };
  object.unlessEmpty("byRule", arrayOf(model.byRule, byRuleJson))
      .unlessEmpty("byGroups", arrayOf(model.byGroups, byGroupsJson))
      .unlessEmpty("residuals", arrayOf(model.residuals, residualsJson));
  if (!model.influence) return;
  object.set("influence", arrayOf(model.influence->most, rowJson))
      .set("influencePlot", arrayOf(model.influence->cloud, pointJson));
}

Json periodJson(const SubsetReport& period) {
  return Object()
      .set("allowed", period.allowed)
      .set("label", period.level)
      .set("n", period.totals.trials)
      .set("events", period.totals.events)
      .set("expected", period.totals.expected)
      .set("measures", measuresJson(period.measures));
}

Json incidenceJson(const Incidence& incidence) {
  const auto bandJson = [](const Incidence::Band& band) -> Json {
    return FIELDS(band.group, label, from, to)
        .set("predicted", band.group.totals.expected / band.group.totals.trials)
        .set("risks", band.risks)
        .set("atRisk", band.atRisk);
  };
  return Object().set("times", incidence.times).set("bands", arrayOf(incidence.bands, bandJson));
}

Object& addCurves(Object& object, const Results& results) {
  return results.curves ? object.set("curves", curvesJson(*results.curves, results.table)) : object;
}

Json levelJson(const SubsetReport& level) {
  return addCurves(Object().set("level", level.level), level);
}

Json outcomeJson(const SubsetReport& outcome) {
  return addCurves(FIELDS(outcome, level)
                       .set("events", outcome.totals.events)
                       .set("measures", measuresJson(outcome.measures)),
                   outcome);
}

Json subgroupJson(const SubsetReport& subgroup) {
  Object object = FIELDS(subgroup, level);
  object.set("n", subgroup.totals.trials)
      .set("events", subgroup.totals.events)
      .set("descriptive", subgroup.descriptive)
      .set("tests", testsJson(subgroup, nullptr))
      .set("measures", measuresJson(subgroup.measures));
  return addCurves(object, subgroup);
}

Json modelJson(const ModelReport& model, double alpha) {
  constexpr std::array<std::string_view, 5> kinds{"predictions", "equation", "formula", "table",
                                                  "statistic"};
  Object object;
  object.set("name", model.name)
      .set("kind", nameIn(kinds, model.kind))
      .set("sample", nameIn(sampleNames, model.sample));
  if (model.fit) object.set("fit", fitJson(*model.fit));
  object.set("tests", testsJson(model, model.largeSamplePlots ? &*model.largeSamplePlots : nullptr))
      .set("measures", measuresJson(model.measures))
      .set("advice", FIELDS(model.advice, tests, reasons, disagree));
  addFindings(object, model, alpha);
  object.set("equation", model.equation);
  addCurves(object, model);
  addDiagnostics(object, model);
  object.unlessEmpty("levels", arrayOf(model.levels, levelJson))
      .unlessEmpty("outcomes", arrayOf(model.outcomes, outcomeJson))
      .unlessEmpty("needed", figuresJson(model.needed))
      .unlessEmpty("periods", arrayOf(model.periods, periodJson));
  if (model.incidence) object.set("incidence", incidenceJson(*model.incidence));
  return object.unlessEmpty("subgroups", arrayOf(model.subgroups, subgroupJson));
}

Json comparisonJson(const Comparison& comparison) {
  const auto differenceJson = [](const Difference& one) -> Json {
    return Object()
        .set("difference", one.difference.estimate)
        .interval(one.difference.interval)
        .nullable("p", pValueOf(one.difference))
        .unlessEmpty("caution", one.caution);
  };
  Object object = FIELDS(comparison, model, against);
  object.set("likelihoodRatio", resultOf(comparison.likelihoodRatio, testObject));
  for (const auto& [key, difference] : comparison.differences)
    object.set(key.c_str(), resultOf(difference, differenceJson));
  return object;
}

Json noteJson(const Note& note) {
  return FIELDS(note, code, message, model).set("remedies", arrayOf(note.remedies, remedyJson));
}

}  // namespace

Json dialectJson(const Dialect& dialect) { return FIELDS(dialect, delimiter, decimal, headerRow); }

Json reportJson(const Report& report, const Options& options, const Json& given,
                const std::optional<Dialect>& dialect) {
  const auto ownJson = [&](const ModelReport& model) { return modelJson(model, options.alpha); };
  Object object;
  object.set("schema", 1).set("settings", settingsJson(report, options, given));
  if (dialect) object.set("source", dialectJson(*dialect));
  return object.set("data", dataJson(report))
      .set("models", arrayOf(report.models, ownJson))
      .set("comparisons", arrayOf(report.comparisons, comparisonJson))
      .set("notes", arrayOf(report.notes, noteJson));
}

Json rowFiguresJson(const RowFigures& figures) {
  Json rows = Json::array();
  for (std::size_t row = 0; row < figures[0].values.size(); ++row)
    rows.push_back(arrayOf(figures, [&](const RowFigure& column) { return column.values[row]; }));
  return Object()
      .set("headings", eachOf(figures, &RowFigure::heading))
      .set("rows", std::move(rows));
}

}  // namespace lackfit
