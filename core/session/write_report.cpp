#include "session/write_report.hpp"

#include "session/size_json.hpp"
#include "session/write_data.hpp"
#include "session/write_findings.hpp"
#include "session/write_results.hpp"

namespace lackfit {
namespace {

Json coefficientJson(const Coefficient& coefficient) {
  Object object;
  object.set("term", coefficient.term)
      .optional("level", coefficient.level)
      .set("estimate", coefficient.estimate)
      .set("se", coefficient.se)
      .set("z", coefficient.z)
      .set("p", coefficient.p);
  if (coefficient.isIntercept) return object.take();

  return object
      .set(
          "oddsRatio",
          Object().set("estimate", coefficient.oddsRatio).interval(coefficient.oddsInterval).take())
      .take();
}

Json fitJson(const FitReport& fit) {
  constexpr std::array<std::string_view, 3> statuses{"converged", "separation", "not-converged"};
  Object object;
  if (fit.estimator.isPenalised()) object.flag("firth", true);
  if (!fit.separated.empty()) object.set("separated", fit.separated);
  addExplained(object, fit.explained);
  return object.set("logLik", fit.logLik)
      .optional("aic", fit.aic)
      .count("parameters", fit.parameters)
      .count("patterns", fit.patterns)
      .set("status", nameIn(statuses, fit.status))
      .set("coefficients", arrayOf(fit.coefficients, coefficientJson))
      .set("aliased", fit.aliased)
      .take();
}

Json regroupedJson(const Regrouping& regrouping) {
  return resultOf(regrouping.test, [&](const Test& test) {
    return testObject(test).count("formed", regrouping.formed).take();
  });
}

Json residualsJson(const BinnedResiduals& residuals) {
  const auto binJson = [](const BinnedResiduals::Bin& bin) {
    return Object()
        .set("x", bin.level ? Json(*bin.level) : Json(bin.x))
        .set("n", bin.n)
        .set("residual", bin.residual)
        .set("bound", bin.bound)
        .take();
  };
  return Object()
      .set("against", residuals.against ? Json(*residuals.against) : Json())
      .set("bins", arrayOf(residuals.bins, binJson))
      .take();
}

Object influenceObject(const RowInfluence& row) {
  Object object;
  object.set("predicted", row.predicted)
      .set("leverage", row.leverage)
      .set("cook", row.cook)
      .set("pearson", row.pearson);
  return object;
}

void addDiagnostics(Object& object, const ModelReport& model) {
  if (!model.byRule.empty()) {
    object.set(
        "byRule", arrayOf(model.byRule, [](const Regrouping& one) {
          return Object().set("rule", nameOf(one.rule)).set("test", regroupedJson(one)).take();
        }));
  }
  if (!model.byGroups.empty()) {
    object.set("byGroups", arrayOf(model.byGroups, [](const Regrouping& one) {
                 return Object().count("groups", one.asked).set("test", regroupedJson(one)).take();
               }));
  }
  if (!model.residuals.empty()) {
    object.set("residuals", arrayOf(model.residuals, residualsJson));
  }
  if (!model.influence) return;
  object.set("influence", arrayOf(model.influence->most, [](const RowInfluence& row) {
               return influenceObject(row)
                   .set("deviance", row.deviance)
                   .set("line", static_cast<double>(row.line))
                   .take();
             }));
  object.set("influencePlot", arrayOf(model.influence->cloud, [](const RowInfluence& row) {
               return influenceObject(row).take();
             }));
}

Json periodJson(const SubsetReport& period) {
  Object object;
  if (period.allowed)
    object.set("allowed", numbersJson({period.allowed->lower, period.allowed->upper}));
  return object.set("label", period.level)
      .set("n", period.totals.trials)
      .set("events", period.totals.events)
      .set("expected", period.totals.expected)
      .set("measures", measuresJson(period.measures))
      .take();
}

Json incidenceJson(const Incidence& incidence) {
  const auto bandJson = [](const Incidence::Band& band) {
    return Object()
        .optional("label", band.group.label)
        .set("from", band.group.from)
        .set("to", band.group.to)
        .set("predicted", band.group.totals.expected / band.group.totals.trials)
        .set("risks", numbersJson(band.risks))
        .set("atRisk", numbersJson(band.atRisk))
        .take();
  };
  return Object()
      .set("times", numbersJson(incidence.times))
      .set("bands", arrayOf(incidence.bands, bandJson))
      .take();
}

Json modelJson(const ModelReport& model, double alpha) {
  constexpr std::array<std::string_view, 5> kinds{"predictions", "equation", "formula", "table",
                                                  "statistic"};
  const auto addCurves = [](Object& object, const Results& results) -> Object& {
    return results.curves ? object.set("curves", curvesJson(*results.curves, results.table))
                          : object;
  };
  const auto levelJson = [&](const SubsetReport& subset) {
    return addCurves(Object().set("level", subset.level), subset).take();
  };
  const auto subgroupJson = [&](const SubsetReport& subset) {
    return addCurves(Object()
                         .set("level", subset.level)
                         .set("n", subset.totals.trials)
                         .set("events", subset.totals.events)
                         .flag("descriptive", subset.descriptive)
                         .set("tests", testsJson(subset, nullptr))
                         .set("measures", measuresJson(subset.measures)),
                     subset)
        .take();
  };
  Object object;
  object.set("name", model.name)
      .set("kind", nameIn(kinds, model.kind))
      .set("sample", nameIn(sampleNames, model.sample));
  if (model.fit) object.set("fit", fitJson(*model.fit));
  object.set("tests", testsJson(model, model.largeSamplePlots ? &*model.largeSamplePlots : nullptr))
      .set("measures", measuresJson(model.measures))
      .set("advice", Object()
                         .set("tests", model.advice.tests)
                         .set("reasons", model.advice.reasons)
                         .flag("disagree", model.advice.disagree)
                         .take());
  addFindings(object, model, alpha);
  object.optional("equation", model.equation);
  addCurves(object, model);
  addDiagnostics(object, model);
  if (!model.levels.empty()) object.set("levels", arrayOf(model.levels, levelJson));
  if (!model.outcomes.empty()) {
    object.set("outcomes", arrayOf(model.outcomes, [&](const SubsetReport& one) {
                 return addCurves(Object()
                                      .set("level", one.level)
                                      .set("events", one.totals.events)
                                      .set("measures", measuresJson(one.measures)),
                                  one)
                     .take();
               }));
  }
  if (model.needed.begin() != model.needed.end()) object.set("needed", figuresJson(model.needed));
  if (!model.periods.empty()) object.set("periods", arrayOf(model.periods, periodJson));
  if (model.incidence) object.set("incidence", incidenceJson(*model.incidence));
  if (!model.subgroups.empty()) object.set("subgroups", arrayOf(model.subgroups, subgroupJson));
  return object.take();
}

Json comparisonJson(const Comparison& comparison) {
  const auto differenceJson = [](const Difference& one) {
    return Object()
        .set("difference", one.difference.estimate)
        .interval(one.difference.interval)
        .nullable("p", pValueOf(one.difference))
        .unlessEmpty("caution", one.caution)
        .take();
  };
  Object object;
  object.set("model", comparison.model)
      .set("against", comparison.against)
      .set("likelihoodRatio", resultOf(comparison.likelihoodRatio, testJson));
  for (const auto& [key, difference] : comparison.differences)
    object.set(key.c_str(), resultOf(difference, differenceJson));
  return object.take();
}

}  // namespace

Json dialectJson(const Dialect& dialect) {
  return Object()
      .set("delimiter", dialect.delimiter)
      .set("decimal", dialect.decimal)
      .count("headerRow", dialect.headerRow)
      .take();
}

Json reportJson(const Report& report, const Options& options, const Json& given,
                const std::optional<Dialect>& dialect) {
  Object object;
  object.count("schema", 1).set("settings", settingsJson(report, options, given));
  if (dialect) object.set("source", dialectJson(*dialect));
  return object.set("data", dataJson(report))
      .set("models",
           arrayOf(report.models,
                   [&](const ModelReport& model) { return modelJson(model, options.alpha); }))
      .set("comparisons", arrayOf(report.comparisons, comparisonJson))
      .set("notes", arrayOf(report.notes, [](const Note& note) { return jsonOf(note); }))
      .take();
}

Json rowFiguresJson(const RowFigures& figures) {
  Json rows = Json::array();
  for (std::size_t row = 0; row < figures[0].values.size(); ++row) {
    rows.push_back(
        arrayOf(figures, [&](const RowFigure& column) { return Json(column.values[row]); }));
  }
  return Object()
      .set("headings",
           arrayOf(figures, [](const RowFigure& column) { return Json(column.heading); }))
      .set("rows", std::move(rows))
      .take();
}

}  // namespace lackfit
