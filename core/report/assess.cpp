#include "report/assess.hpp"

#include "fit/fit.hpp"
#include "report/advice.hpp"
#include "report/cautions.hpp"
#include "report/diagnostics.hpp"
#include "report/forced.hpp"
#include "report/notes.hpp"
#include "report/results.hpp"

namespace lackfit {
namespace {

FitReport fitReportOf(const Model& model, const Survey* survey, double alpha) {
  const Design& design = *model.spec.design;
  const Maximum& maximum = *model.maximum;
  FitReport report{.status = maximum.status,
                   .logLik = maximum.logLik,
                   .parameters = parametersOf(design, model.outcomes),
                   .patterns = patternsOf(model).count,
                   .aliased = design.aliased()};
  if (!model.whole) return report;
  CoefficientCovariance covariance{maximum.covariance};
  if (survey != nullptr) {
    covariance = {surveyCovariance(*survey, design, model.whole->data.scores, maximum.covariance),
                  survey->df()};
  } else {
    report.aic = 2 * (static_cast<double>(report.parameters) - report.logLik);
  }
  report.coefficients = coefficientsOf(design, model.outcomes, model.dataset->levels,
                                       maximum.estimate, covariance, alpha);
  return report;
}

std::optional<Circumstances::Fit> fitCircumstancesOf(const Model& model, const Tests& tests,
                                                     const Method& method) {
  const std::optional<Fitted> fit = fittedOf(model);
  if (!fit || model.dataset->family != Family::binary) return std::nullopt;
  const auto groups =
      static_cast<double>(formGroups(fit->data, method.adjustedGrouping).list.size());
  return Circumstances::Fit{
      static_cast<double>(fit->design.rank()), static_cast<double>(patternsOf(model).count),
      patternTestsOf(model, *fit).ampleShare == 1,
      tests.adjusted && groups > 2 ? tests.adjusted->nullMean / (groups - 2) : 1};
}

void addDiagnostics(ModelReport& report, const Model& model, const Options& options) {
  const Scored& data = model.whole->data;
  if (data.outcomes.family != Family::binary) {
    for (const Subset& level : subsetsOf(model, data))
      report.levels.push_back(levelReportOf(level, model, options));
    return;
  }
  for (const Subset& subgroup : subsetsOf(model, data))
    report.subgroups.push_back(subgroupReportOf(subgroup, model, options));
  if (model.kind == ModelKind::table) return;
  report.residuals = withBounds(model.residuals.get([&] { return binnedResidualsOf(model, data); }),
                                options.alpha);
  if (const std::optional<Fitted> fit = fittedOf(model)) {
    report.influence = model.influence.get([&] { return influenceOf(*model.dataset, *fit); });
  }
}

}  // namespace

Assessment assess(const Model& model, const Survey* survey, const JobTotals& totals,
                  const Options& options) {
  const Dataset& dataset = *model.dataset;
  const Method method = methodOf(model, options);
  const bool testable = model.whole && !isSaturated(model);
  const auto results = [&]() -> Results {
    if (!model.whole) return {noTests(whyUntestable(model)), noMeasures(whyUntestable(model))};
    return resultsOf(*model.whole, {.options = options,
                                    .method = method,
                                    .survey = survey,
                                    .model = &model,
                                    .totals = &totals});
  };
  ModelReport report{results(), model.name, model.kind, method.sample};
  if (model.maximum) report.fit = fitReportOf(model, survey, options.alpha);
  if (model.whole && survey == nullptr) addDiagnostics(report, model, options);
  markByConstruction(model, report);

  Circumstances circumstances{method.sample, dataset.family, survey != nullptr, dataset.n,
                              method.groupings.classic.groups};
  circumstances.looksExternal = looksExternal(model, method.sample);
  if (testable && survey == nullptr) {
    circumstances.fit = fitCircumstancesOf(model, report.tests, method);
    if (report.tests.largeSample)
      report.largeSamplePlots = plotsOf(*report.tests.largeSample, dataset.n);
    addRegroupings(report, model, model.whole->data, method);
  }
  addCautions(report, circumstances);
  if (model.whole) report.advice = adviceOf(report, circumstances, options.alpha);

  std::vector<Note> notes = modelNotes(model, report, circumstances, options);
  if (std::optional<Note> note = bootstrapNote(model, totals, options))
    notes.push_back(std::move(*note));
  return {std::move(report), std::move(notes)};
}

}  // namespace lackfit
