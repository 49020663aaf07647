#include "report/assess.hpp"

#include "calibration/auc.hpp"
#include "fit/equation_of.hpp"
#include "fit/fit.hpp"
#include "report/advice.hpp"
#include "report/cautions.hpp"
#include "report/claims.hpp"
#include "report/diagnostics.hpp"
#include "report/forced.hpp"
#include "report/model_search.hpp"
#include "report/notes.hpp"
#include "report/overfitting.hpp"
#include "report/results.hpp"
#include "report/verdict.hpp"

namespace lackfit {
namespace {

FitReport fitReportOf(const Model& model, const Survey* survey, double alpha) {
  const Design& design = *model.spec.design;
  const Maximum& maximum = *model.maximum;
  FitReport report{.status = maximum.status,
                   .logLik = maximum.logLik,
                   .parameters = parametersOf(design, model.outcomes),
                   .patterns = patternsOf(model).count,
                   .aliased = aliasedIn(model),
                   .separated = model.separated,
                   .firth = model.spec.firth,
                   .explained = explainedBy(model)};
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
  if (report.firth)
    report.withoutProfile =
        useFirthProfiles(report.coefficients, design, model.outcomes, maximum, alpha);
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

Result<std::vector<Classification>> thresholdsOf(const Model& model, const Options& options) {
  if (!model.whole) return whyUntestable(model);
  if (model.dataset->family != Family::binary)
    return Unavailable{"A threshold is for a binary outcome."};
  if (isSurvey(*model.dataset)) return Unavailable{invalidForSurveys().reason};
  if (model.kind == ModelKind::table)
    return Unavailable{"It needs each row's prediction, not only the groups' totals."};
  std::vector<Classification> tables;
  for (const double threshold : options.thresholds)
    tables.push_back(classify(model.whole->data.blocks, threshold, options.alpha));
  return tables;
}

std::optional<Pooled> pooledSubgroups(const ModelReport& report, double alpha) {
  if (report.sample != SampleKind::external || report.subgroups.size() < 3) return std::nullopt;
  std::vector<PoolPart> parts;
  for (const SubsetReport& subgroup : report.subgroups)
    parts.push_back(
        poolPart(subgroup.level, subgroup.measures, alpha,
                 {subgroup.totals.trials, subgroup.totals.events, subgroup.totals.expected}));
  return pool(parts, alpha);
}

std::vector<Note> joined(std::vector<Note> notes, const std::vector<Note>& more) {
  notes.insert(notes.end(), more.begin(), more.end());
  return notes;
}

// Points without their risks only rank the rows.
Assessment assessBareScore(const Model& model, const std::vector<Note>& onRows,
                           const Options& options) {
  const Unavailable why = inapplicable("It needs the risk that goes with each score.");
  ModelReport report{{noTests(why), noMeasures(why)}, model.name, model.kind, SampleKind::external};
  report.measures.auc =
      isSurvey(*model.dataset) ? invalidForSurveys() : auc(model.whole->data.blocks, options.alpha);
  report.search = why;
  std::vector<Note> notes = bareScoreNotes(report.measures.auc, model.whole->data.blocks.all());
  report.verdict = verdictOf(report, joined(notes, onRows), model.dataset.get(), model.dataset->n,
                             options.alpha);
  return {std::move(report), std::move(notes)};
}

}  // namespace

Assessment assess(const Model& model, const Survey* survey, const JobTotals& totals,
                  const std::vector<Note>& onRows, const Options& options) {
  if (model.origin.kind == Origin::Kind::bareScore) return assessBareScore(model, onRows, options);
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
  if (model.maximum)
    report.fit = model.fitAtAlpha.get(options.alpha,
                                      [&] { return fitReportOf(model, survey, options.alpha); });
  if (model.whole && survey == nullptr) addDiagnostics(report, model, options);
  markByConstruction(model, report);
  report.search = searchOf(model, report, options);
  for (SearchFinding& finding :
       report.search ? std::span(report.search->findings) : std::span<SearchFinding>()) {
    finding.isHint = finding.p >= options.alpha / 5;
    finding.claims = claimsOf(finding, report, options.alpha);
  }
  if (model.maximum && model.whole && dataset.family == Family::binary) {
    if (const Result<std::string> text = equationOf(*designOf(model), model.maximum->estimate))
      report.equation = *text;
  }
  report.pooled = pooledSubgroups(report, options.alpha);
  if (options.validate > 0)
    report.validation =
        validationReportOf(model, report.fit ? &*report.fit : nullptr, totals, options.validate);
  if (!options.thresholds.empty()) report.thresholds = thresholdsOf(model, options);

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
  for (Note& note : overfittingNotes(model, report)) notes.push_back(std::move(note));
  report.verdict =
      verdictOf(report, joined(notes, onRows), &dataset, dataset.n, options.alpha, [&] {
        Options external = options;
        external.sample = SampleKind::external;
        return assess(model, survey, totals, onRows, external).report.verdict.finding;
      });
  return {std::move(report), std::move(notes)};
}

}  // namespace lackfit
