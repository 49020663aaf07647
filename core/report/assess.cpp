#include "report/assess.hpp"

#include <cmath>

#include "goodness/lai_liu.hpp"
#include "goodness/lipsitz.hpp"
#include "model/fit.hpp"
#include "model/nesting.hpp"
#include "report/advice.hpp"
#include "report/cautions.hpp"
#include "report/diagnostics.hpp"
#include "report/forced.hpp"
#include "report/model_tests.hpp"
#include "report/notes.hpp"
#include "report/survey_findings.hpp"

namespace lackfit {
namespace {

FitReport fitReportOf(const Candidate& candidate, const FormulaFit& fit,
                      const std::optional<Survey>& survey, double alpha) {
  FitReport report{.status = fit.maximum.status,
                   .logLik = fit.maximum.logLik,
                   .parameters = parametersOf(fit.design, candidate.outcomes),
                   .patterns = patternsOf(candidate).count,
                   .aliased = fit.design.aliased()};
  if (!candidate.whole) return report;
  CoefficientCovariance covariance{fit.maximum.covariance};
  if (survey) {
    covariance = {
        surveyCovariance(*survey, fit.design, candidate.whole->data.scores, fit.maximum.covariance),
        survey->df()};
  } else {
    report.aic = 2 * (static_cast<double>(report.parameters) - report.logLik);
  }
  report.coefficients = coefficientsOf(fit.design, candidate.outcomes, candidate.sample->levels,
                                       fit.maximum.estimate, covariance, alpha);
  return report;
}

// A logistic fit with an intercept has intercept 0 on its own rows, and without an offset slope 1.
void markByConstruction(const Candidate& candidate, ModelReport& model) {
  if (model.sample != SampleKind::development) return;
  Measures& measures = model.measures;
  bool level = isWithinRounding(measures.intercept, 0) && isWithinRounding(measures.slope, 1);
  bool slope = level;
  if (const Design* design = designOf(candidate)) {
    level = hasIntercept(design->matrix()) || candidate.spansConstant.get([&] {
      ModelMatrix constant = interceptMatrix(design->rows());
      constant.offset = design->matrix().offset;
      return isNested(Design(std::move(constant)), *design);
    });
    slope = level && !design->matrix().offset;
    if (!slope && model.tests.belt) {
      model.tests.belt = Unavailable{
          "On its own rows, this test holds only for a model with an intercept and no offset."};
    }
  }
  const auto mark = [](Result<Measure>& measure, bool forced) {
    if (measure) measure->byConstruction = forced;
  };
  mark(measures.intercept, level);
  mark(measures.oeRatio, level);
  mark(measures.slope, slope);
  mark(measures.slopeIntercept, slope);
}

void addOtherSample(ModelReport& model, Family family, double n, const Options& options) {
  if (model.kind == ModelKind::formula || !leavesSampleOpen(options) || !model.table) return;
  const std::vector<Group>& groups = model.table->groups.list;
  addExternalReading(
      model.tests,
      degreesOfFreedom(groups.size(), family, groups[0].observed.size(), {SampleKind::external}), n,
      options.tolerance);
}

Situation::Model addBinaryModel(ModelReport& model, const Candidate& candidate, const Fitted& fit,
                                const Method& method) {
  const auto groups = static_cast<double>(setBinaryModelTests(model.tests, candidate, fit, method));
  const bool ample = patternTestsOf(candidate, fit).ampleShare == 1;
  const double shortfall =
      model.tests.adjusted && groups > 2 ? model.tests.adjusted->nullMean / (groups - 2) : 1;
  return {static_cast<double>(fit.design.rank()), static_cast<double>(patternsOf(candidate).count),
          ample, shortfall};
}

void addTests(Assessment& assessment, const Candidate& candidate, const Scored& data,
              const Method& method, const Options& options) {
  ModelReport& model = assessment.model;
  const Family family = data.outcomes.family;
  const bool forced = model.table && hasForcedTotals(candidate, model.table->groups, model.sample);
  if (forced) setClassicTests(model.tests, forcedTotals(), 0, {}, options.alpha);
  assessment.situation.forcedGroups = forced;
  if (const std::optional<Fitted> fit = fittedOf(candidate)) {
    if (family == Family::binary) {
      assessment.situation.model = addBinaryModel(model, candidate, *fit, method);
    }
    if (isOrdered(family) && model.table) model.tests.lipsitz = lipsitz(*fit, model.table->groups);
  }
  if (options.subsamples > 0 && !forced) {
    model.tests.laiLiu = laiLiu(data, designOf(candidate), method.groupings.classic, method.df,
                                {options.subsamples, options.seed, options.alpha});
  }
  addOtherSample(model, family, candidate.sample->n, options);
  if (model.tests.largeSample) {
    model.largeSamplePlots = plotsOf(*model.tests.largeSample, candidate.sample->n);
  }
  addRegroupings(model, candidate, data, method);
}

void addDiagnostics(ModelReport& model, const Candidate& candidate, const Scored& data,
                    const Options& options) {
  const bool binary = data.outcomes.family == Family::binary;
  for (const Part& part : partsOf(candidate, data)) {
    (binary ? model.subgroups : model.levels).push_back(partReportOf(part, candidate, options));
  }
  if (!binary || candidate.kind == ModelKind::table) return;
  markForcedSubgroups(candidate, model);
  model.residuals = candidate.residuals.get([&] { return binnedResidualsOf(candidate, data); });
  if (const std::optional<Fitted> fit = fittedOf(candidate)) {
    model.influence = candidate.influence.get([&] { return influenceOf(*candidate.sample, *fit); });
  }
}

}  // namespace

Assessment assess(const Candidate& candidate, const std::optional<Survey>& survey,
                  const Options& options) {
  const Sample& sample = *candidate.sample;
  const Method method = methodOf(candidate, options);
  Assessment assessment{{{}, candidate.name, candidate.kind, method.sample},
                        {method.sample, sample.family, survey.has_value(), sample.n,
                         method.groupings.classic.groups}};
  ModelReport& model = assessment.model;
  if (candidate.fit) model.fit = fitReportOf(candidate, *candidate.fit, survey, options.alpha);
  Findings& findings = model;
  if (!candidate.whole) {
    const Unavailable why = whyUntestable(candidate);
    findings = {noTests(why), noMeasures(why)};
    return assessment;
  }
  const Part& whole = *candidate.whole;
  findings = survey ? surveyFindingsOf(whole, designOf(candidate), *survey, method, options)
                    : findingsOf(whole, candidate.kind, method, options);
  markByConstruction(candidate, model);
  if (isSaturated(candidate)) {
    model.tests = noTests(whyUntestable(candidate));
  } else if (!survey) {
    addTests(assessment, candidate, whole.data, method, options);
  }
  if (!survey) addDiagnostics(model, candidate, whole.data, options);
  if (model.tests.belt && looksExternal(candidate, model.sample)) {
    model.tests.belt->caution =
        "This p-value holds only for a logistic model fitted on these rows, which this does not "
        "seem to be.";
  }
  addCautions(model, assessment.situation);
  model.advice = adviceOf(model, assessment.situation, options.alpha);
  return assessment;
}

}  // namespace lackfit
