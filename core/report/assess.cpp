#include "checks/measure_table.hpp"
#include "checks/model_checks.hpp"
#include "report/steps.hpp"

namespace lackfit {
namespace {

FitReport fitReportOf(const Model& model, double alpha) {
  const Design& design = *model.spec.design;
  const Maximum& maximum = *model.maximum;
  FitReport report{.status = maximum.status,
                   .logLik = maximum.logLik,
                   .parameters = parametersOf(design, model.outcomes),
                   .patterns = patternsOf(model).count,
                   .aliased = aliasedIn(model),
                   .separated = model.separated,
                   .estimator = model.spec.estimator,
                   .explained = explainedBy(model)};
  if (!model.whole) return report;
  CoefficientCovariance covariance{maximum.covariance};
  if (const Sampling* sampling = model.whole->sampling.get()) {
    covariance = {sandwichCovariance(*sampling, design, maximum), sampling->df()};
  } else {
    report.aic = 2 * (static_cast<double>(report.parameters) - report.logLik);
  }
  report.coefficients = coefficientsOf(design, model.outcomes, model.dataset->levels,
                                       maximum.estimate, covariance, alpha);
  if (report.estimator.isPenalised())
    report.withoutProfile =
        useFirthProfiles(report.coefficients, design, model.outcomes, maximum, alpha);
  return report;
}

void addSubsets(ModelReport& report, const Model& model, const Options& options) {
  for (const Evaluation& subset : subsetsOf(model)) {
    if (model.dataset->family == Family::binary) {
      report.subgroups.push_back(subgroupReportOf(subset, model, options));
    } else {
      report.levels.push_back(levelReportOf(subset, model, options));
    }
  }
  if (model.dataset->family == Family::binary) return;
  for (const Evaluation& question : questionsOf(model))
    report.outcomes.push_back(levelReportOf(question, model, options));
}

Result<std::vector<Classification>> thresholdsOf(const Model& model, const Facts& facts,
                                                 const Options& options) {
  if (!model.whole) return whyUntestable(model);
  if (const auto why = facts.unmet(Need::risks | Need::binary | Need::rowByRow))
    return Unavailable{why->reason};
  std::vector<Classification> tables;

  for (const double threshold : options.thresholds) {
    const Result<Classification> table =
        model.whole->cohort ? classifyByHorizon(*model.whole->cohort, threshold, options.alpha)
                            : classify(*model.whole, threshold, options.alpha);
    if (!table) return table.why();
    tables.push_back(*table);
  }
  return tables;
}

// Those that are simply absent where their needs are unmet.
void addDiagnostics(ModelReport& report, const Model& model, const Method& method,
                    const Options& options) {
  const Facts& facts = method.facts;
  const Scored& data = model.whole->data;
  if (facts.meets(Need::risks)) addSubsets(report, model, options);
  if (facts.meets(Need::risks | Need::binary)) report.periods = periodsOf(model, options);
  if (const Cohort* cohort = model.whole->cohort.get()) {
    report.censorsByGroup = cohort->censoring == Censoring::groups;
    if (facts.meets(Need::risks)) report.incidence = incidenceOf(*cohort);
  }
  constexpr unsigned ofPlainRows = Need::risks | Need::independent | Need::uncorrelated;
  if (facts.meets(ofPlainRows | Need::binary | Need::rowByRow))
    report.residuals =
        withBounds(model.cache.get([&] { return binnedResidualsOf(model, data); }), options.alpha);
  if (facts.meets(Need::independent | Need::binary | Need::predictors))
    report.influence =
        model.cache.get([&] { return influenceOf(*model.dataset, *fittedOf(model)); });
  if (facts.meets(Need::binary | Need::predictors)) {
    if (const Result<std::string> text = equationOf(*designOf(model), model.maximum->estimate))
      report.equation = *text;
  }
  if (facts.meets(ofPlainRows) && !isSaturated(model)) addRegroupings(report, model, data, method);
  if (const Result<Test>& test = report.tests["largeSample"])
    report.largeSamplePlots = plotsOf(*test, sizeOf(*report.table));
}

}  // namespace

std::optional<Pooled> pooledSubgroups(const ModelReport& report, double alpha) {
  if (report.sample != SampleKind::external || report.subgroups.size() < 3 ||
      report.tests["defaultLevel"])
    return std::nullopt;
  const auto partOf = [](const SubsetReport& one) -> PoolPart {
    return {one.level,         one.measures,        one.totals.trials,
            one.totals.events, one.totals.expected, one.isSimple};
  };
  return pool(eachOf(report.subgroups, partOf), alpha);
}

ModelReport check(const Model& model, const JobTotals& totals, const Options& options) {
  const Method method = methodOf(model, options);
  const std::optional<Timeline>& timeline = model.dataset->timeline;
  ModelReport report{
      model.whole ? resultsOf({.options = options,
                               .method = method,
                               .rows = &*model.whole,
                               .model = &model,
                               .totals = &totals,
                               .isOnePeriod = !timeline || timeline->periods->labels.size() == 1})
                  : Results{noTests(whyUntestable(model)), noMeasures(whyUntestable(model))},
      model.name, model.kind, method.sample};
  if (model.maximum)
    report.fit = model.cache.get(options.alpha, [&] { return fitReportOf(model, options.alpha); });
  if (model.whole) addDiagnostics(report, model, method, options);
  markByConstruction(model, report);
  report.search = searchOf(model, report, options);
  report.pooled = pooledSubgroups(report, options.alpha);
  if (options.validate > 0)
    report.validation =
        validationReportOf(model, report.fit ? &*report.fit : nullptr, totals, options.validate);
  if (!options.thresholds.empty()) report.thresholds = thresholdsOf(model, method.facts, options);
  return report;
}

}  // namespace lackfit
